import { type Address, kindOf, locate } from './address.ts'
import { USES_SLOTS } from './features.ts'
import type { KeptSlots, Place, Route, RouteNode } from './wire.ts'

interface Branching<Node> {
  slots?: Record<string, Node>
}

/** A tree's nodes, parents first. Boundaries are not included. */
export function flatten<Node extends Branching<Node>>(
  node: Node | undefined,
  nodes: Node[] = [],
): Node[] {
  if (node) nodes.push(node)
  for (const child of Object.values(node?.slots ?? {})) flatten(child, nodes)
  return nodes
}

/** The end of the chain of `children` below a node. */
export function leafOf<Node extends Branching<Node>>(node: Node): Node {
  return node.slots?.children ? leafOf(node.slots.children) : node
}

export interface Visit {
  node: RouteNode
  place: Place
  address: Address
  /** A shell leaves out pages and all that waits behind a fallback, and layouts with no fallback below. */
  inShell: boolean
}

/** Every file of a route, boundaries too, with the place that it is bound to. */
export function filesOf(
  node: RouteNode,
  outerPlace: Place,
  covered = false,
  files: Visit[] = [],
): Visit[] {
  const place = node.place ?? outerPlace
  const behindFallback = covered || hasLoading(node)
  for (const boundary of node.boundaries ?? []) files.push(visitOf(boundary, place, true))
  const inShell = !behindFallback && (hasFallback(node) || kindOf(node.id) === 'default')
  files.push(visitOf(node, place, inShell))
  for (const child of Object.values(node.slots ?? {})) filesOf(child, place, behindFallback, files)
  return files
}

export function visitOf(node: RouteNode, place: Place, inShell: boolean): Visit {
  return { node, place, address: locate(node.id, place), inShell }
}

export function keysOf(tree: RouteNode, place: Place): string[] {
  return filesOf(tree, place).map(({ address }) => address.key)
}

function hasLoading(node: RouteNode): boolean {
  return !!node.boundaries?.some(({ id }) => kindOf(id) === 'loading')
}

/** Whether there is a `loading` file around a node or anywhere below it. */
export function hasFallback(node: RouteNode): boolean {
  return flatten(node).some(hasLoading)
}

/** The place that a route's files are bound to, for a user who is on `nextUrl`. */
export function bindPlace(place: Place, route: Partial<Route>, nextUrl: string | undefined): Place {
  return USES_SLOTS ? { ...place, from: route.intercepted ? nextUrl : undefined } : place
}

export function slotId(layoutId: string, slot: string): string {
  return `${layoutId}@${slot}`
}

export function hasKeptSlots(kept: KeptSlots | undefined): kept is KeptSlots {
  return Object.keys(kept ?? {}).length > 0
}

export function alike(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

export function samePlace(a: Place, b: Place): boolean {
  return (['pathname', 'search', 'locale', 'from'] as const).every((field) => a[field] === b[field])
}

/** Fills each unmatched slot that is listed in `kept` from the route of the place that it came from. */
export function keepSlots(
  node: RouteNode,
  place: Place,
  kept: KeptSlots,
  treeOf: (place: Place) => RouteNode | undefined,
): RouteNode {
  if (!node.slots) return node
  const slots = mapValues(node.slots, (child, slot) => {
    const source = kindOf(child.id) === 'default' && kept[slotId(node.id, slot)]
    const twin =
      source &&
      locate(node.id, source).key === locate(node.id, place).key &&
      flatten(treeOf(source)).find(({ id }) => id === node.id)?.slots?.[slot]
    return twin
      ? { ...keepSlots(twin, source, kept, treeOf), place: source }
      : keepSlots(child, place, kept, treeOf)
  })
  return { ...node, slots }
}

export function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]))
}
