import {
  Fragment,
  type ReactNode,
  Suspense,
  useContext,
  useEffect,
  useReducer,
  useState,
} from 'react'
import { USES_ACTIONS, USES_METADATA, USES_SELECTION, USES_SIGNALS } from '../protocol/features.ts'
import type { Entry, ScreenNode } from '../router/screen.ts'
import { ActionBoundary } from './action-boundary.tsx'
import { Boundary } from './boundary.tsx'
import {
  HostContext,
  NodeContext,
  ProgressContext,
  ScreenContext,
  SuspendContext,
  useRequired,
} from './context.ts'
import { NEVER, useSettled } from './pending.ts'
import { Selection } from './selection.tsx'

const Catcher = USES_ACTIONS ? ActionBoundary : Boundary

/** One segment inside its boundaries. */
export function Segment({ node }: { node: ScreenNode }): ReactNode {
  const host = useRequired(HostContext)
  const { changed } = useRequired(ScreenContext)
  const suspend = useContext(SuspendContext)
  const [, retry] = useReducer((count: number) => count + 1, 0)

  let content: ReactNode = <Content entry={node.entry} />
  if (USES_SELECTION && node.address.kind === 'layout')
    content = <Selection node={node}>{content}</Selection>
  content = <NodeContext value={node}>{content}</NodeContext>
  if (suspend) content = suspend(node, content)
  else if (node.fallback) {
    content = (
      <Suspense fallback={<Fallback entry={node.fallback} retry={retry} />}>{content}</Suspense>
    )
  }

  return (
    <Fragment key="segment" ref={changed === node.instance ? host.markChanged : null}>
      <Catcher node={node} host={host}>
        {content}
      </Catcher>
    </Fragment>
  )
}

function Content({ entry }: { entry: Entry | undefined }): ReactNode {
  // oxlint-disable-next-line react/rules-of-hooks -- A flag is fixed for a whole build.
  if (USES_SIGNALS || USES_METADATA) useThrower(entry)
  return useSettled(entry?.segment.node ?? NEVER)
}

/** Lets an error from outside the render reach a segment's boundaries. */
function useThrower(entry: Entry | undefined): void {
  const { throwers } = useRequired(HostContext)
  const [, fail] = useState()
  useEffect(() => {
    if (!entry) return undefined
    throwers.set(entry, (error) =>
      fail(() => {
        throw error
      }),
    )
    // Nothing waits for metadata, but what it throws still belongs to the segment's boundaries.
    Promise.resolve(entry.segment.head).catch((error: unknown) => throwers.get(entry)?.(error))
    return () => void throwers.delete(entry)
  }, [entry, throwers])
}

/**
 * React holds a fallback for 300 ms against its own retries, but not against an update. The router
 * makes one whenever data arrives; these follow it, for client code that the data sets loading.
 */
const RETRY_DELAYS_MS = [6, 20, 50, 100, 180]

function Fallback({ entry, retry }: { entry: Entry; retry: () => void }): ReactNode {
  const host = useRequired(HostContext)
  const progress = useContext(ProgressContext)
  useEffect(() => () => host.page?.refocus(), [host])
  useEffect(() => {
    const timers = RETRY_DELAYS_MS.map((delay) => setTimeout(retry, delay))
    return () => timers.forEach(clearTimeout)
  }, [progress, retry])
  return useSettled(entry.segment.node)
}
