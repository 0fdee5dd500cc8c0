'use client'
import { Activity, type ReactNode, useContext } from 'react'
import { USES_KEEP_ALIVE } from '../protocol/features.ts'
import { flatten } from '../protocol/tree.ts'
import type { Screen, ScreenNode } from '../router/screen.ts'
import { HostContext, NodeContext, ScreenContext, useRequired } from './context.ts'
import { Location } from './location.tsx'
import { Segment } from './segment.tsx'

/** The props of `<LayoutRouter>`. */
export interface LayoutRouterProps {
  /** Default `children`. */
  slot?: string
}

/** Shows the segment below the enclosing layout, or the root segment outside any. */
export function LayoutRouter({ slot = 'children' }: LayoutRouterProps): ReactNode {
  const host = useRequired(HostContext)
  const screen = useRequired(ScreenContext)
  const parent = useContext(NodeContext)
  const node = parent ? parent.slots?.[slot] : screen.root
  if (!node) return null
  if (!USES_KEEP_ALIVE || !parent || !host.core.keepAlive)
    return <Segment key={node.instance} node={node} />

  // A hidden page goes on seeing the location that it was shown at.
  const mounted = new Map<string, [ScreenNode, Screen]>([[node.instance, [node, screen]]])
  for (const earlier of screen.alive ?? []) {
    const hidden = flatten(earlier.root).find(({ instance }) => instance === parent.instance)
      ?.slots?.[slot]
    if (hidden && !mounted.has(hidden.instance)) {
      mounted.set(hidden.instance, [hidden, { ...earlier, alive: screen.alive }])
    }
  }
  return [...mounted].map(([instance, [one, location]]) => (
    <Activity key={instance} mode={one === node ? 'visible' : 'hidden'}>
      <Location screen={location}>
        <Segment node={one} />
      </Location>
    </Activity>
  ))
}
