import {
  type ReactNode,
  useDeferredValue,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useState,
} from 'react'
import { USES_ACTIONS } from '../protocol/features.ts'
import type { Core } from '../router/core.ts'
import type { Screen } from '../router/screen.ts'
import { type Binding, createBinding, type RenderedView } from './binding.ts'
import { HostContext, NodeContext, ProgressContext } from './context.ts'
import { LayoutRouter } from './layout-router.tsx'
import { Location } from './location.tsx'
import { NEVER } from './pending.ts'

interface Props {
  core: Core
  children?: ReactNode
}

/** Holds the view that one router wants shown, as React state. */
export function Connected({ core, children = <LayoutRouter /> }: Props): ReactNode {
  const [binding] = useState(() => createBinding(core))
  const [latest, setView] = useState<RenderedView>({ screen: core.screen })
  const [progress, retry] = useReducer((count: number) => count + 1, 0)
  // oxlint-disable-next-line react/rules-of-hooks -- A flag is fixed for a whole build.
  const lagging = USES_ACTIONS ? useDeferredValue(latest) : latest
  const { screen, waiting } = USES_ACTIONS && latest.deferred ? lagging : latest

  // Not only for a new screen: a navigation finishes in the commit that shows the last of its content.
  useLayoutEffect(() => binding.afterCommit(screen))
  if (waiting) throw NEVER

  return (
    <HostContext value={binding}>
      <Early binding={binding} screen={screen} setView={setView} retry={retry} />
      <ProgressContext value={progress}>
        <NodeContext value={undefined}>
          <Location screen={screen}>{children}</Location>
        </NodeContext>
      </ProgressContext>
    </HostContext>
  )
}

interface EarlyProps {
  binding: Binding
  screen: Screen
  setView: (view: RenderedView) => void
  retry: () => void
}

/** As the first child, it has its effects run before the DOM changes and before those of the app. */
function Early({ binding, screen, setView, retry }: EarlyProps): null {
  useInsertionEffect(() => binding.beforeCommit(screen), [binding, screen])
  useLayoutEffect(() => binding.connect(setView, retry), [binding, setView, retry])
  return null
}
