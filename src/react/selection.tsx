import { type Context, createContext, type ReactNode, useState } from 'react'
import { leafOf, mapValues } from '../protocol/tree.ts'
import type { ScreenNode } from '../router/screen.ts'

/** For each slot of the nearest layout, its first selected segment and, as JSON, all of them. */
export type SlotContexts = Record<string, { first: Context<string | null>; all: Context<string> }>

export const SelectionContext: Context<SlotContexts> = createContext({})

/** Each value gets its own context, so that one slot's change renders no reader of another. */
export function Selection({
  node,
  children,
}: {
  node: ScreenNode
  children: ReactNode
}): ReactNode {
  const [contexts] = useState<SlotContexts>(() =>
    mapValues(node.slots ?? {}, () => ({
      first: createContext<string | null>(null),
      all: createContext('[]'),
    })),
  )
  let content = children
  for (const [slot, { first: First, all: All }] of Object.entries(contexts)) {
    const child = node.slots?.[slot]
    const steps = child ? leafOf(child).address.steps.slice(node.address.steps.length) : []
    content = (
      <First value={steps[0] ?? null}>
        <All value={JSON.stringify(steps)}>{content}</All>
      </First>
    )
  }
  return <SelectionContext value={contexts}>{content}</SelectionContext>
}
