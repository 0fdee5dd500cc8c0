import type { Entry } from '../cache/entry.ts'
import { bare } from '../cache/route-cache.ts'
import { type Address, type BoundaryKind, locate } from '../protocol/address.ts'
import { USES_KEEP_ALIVE, USES_SLOTS } from '../protocol/features.ts'
import { flatten, keysOf, leafOf, mapValues, samePlace, slotId } from '../protocol/tree.ts'
import type { KeptSlots, Place, RouteNode } from '../protocol/wire.ts'
import type { HistoryEntry } from './history-entry.ts'
import type { Navigation } from './navigation.ts'

export type { Entry }
export type Boundaries = Partial<Record<BoundaryKind, Entry>>

/** One immutable state of the page. */
export interface Screen {
  /** Missing until a router without a document has loaded its first page. */
  root?: ScreenNode
  /** A new object whenever the user arrives somewhere, and only then. */
  url: URL
  /** What the content was rendered for. */
  place: Place
  kept?: KeptSlots
  /** The instance of the node that scroll and focus go to. */
  changed?: string
  /** Earlier screens that stay mounted, newest first. */
  alive?: AliveScreen[]
  navigation?: Navigation
}

export interface AliveScreen extends Screen {
  entry: HistoryEntry
}

/** A segment in its position on screen. Immutable, so that a render never sees two states. */
export interface ScreenNode extends RouteNode {
  address: Address
  place: Place
  slots?: Record<string, ScreenNode>
  /** Missing while a guessed route waits for the server. */
  entry: Entry | undefined
  /** Stays the same for as long as the segment's React state should. */
  instance: string
  /** The boundaries directly around this node. */
  own: Boundaries
  /** The nearest of each kind, wherever above. */
  nearest: Boundaries
  /** Shown while this node's content is on its way. */
  fallback: Entry | undefined
}

export interface Composition {
  tree: RouteNode
  place: Place
  pick: (key: string) => Entry | undefined
  /** The tree on screen. */
  previous?: ScreenNode
  /** A tree that was kept alive, whose state back and forward return to. */
  revived?: ScreenNode
  /** Missing for a document's own page. */
  navigation?: Pick<Navigation, 'id'> & Partial<Navigation>
}

/** Lays a route over the screen, deciding what stays mounted and where fallbacks go. */
export function compose(composition: Composition): ScreenNode {
  const { pick, navigation } = composition

  function visit(
    route: RouteNode,
    outerPlace: Place,
    above: Boundaries,
    previous?: ScreenNode,
    revived?: ScreenNode,
  ): ScreenNode {
    const place = route.place ?? outerPlace
    const address = locate(route.id, place)
    const own: Boundaries = {}
    for (const { id } of route.boundaries ?? []) {
      const boundary = locate(id, place)
      const entry = pick(boundary.key)
      if (entry) own[boundary.kind as BoundaryKind] = entry
    }
    const nearest = { ...above, ...own }

    // A page keeps its state across queries, unless it has a fallback to show for the new one.
    const withQuery = navigation?.kind !== 'refresh' && !!nearest.loading
    const ifStaying = (node: ScreenNode | undefined): ScreenNode | undefined =>
      node && stateKey(node, place, withQuery) === stateKey(route, place, withQuery)
        ? node
        : undefined
    const shown = ifStaying(previous)
    const hidden = USES_KEEP_ALIVE ? ifStaying(revived) : undefined
    const twin = hidden ?? shown

    const slots =
      route.slots &&
      mapValues(route.slots, (child, slot) => {
        const before = shown?.slots?.[slot]
        // An unmatched slot keeps what it shows, unless the navigation says what each slot holds.
        if (USES_SLOTS && before && !navigation?.kept && child.id.endsWith('default')) {
          if (outlastsNavigation(before, slot) || composition.place.from) return before
        }
        // Inside a layout that stays, the nearest fallback stands in for the part that changes.
        const loading = twin && slot === 'children' ? nearest.loading : undefined
        return visit(child, place, { ...nearest, loading }, before, hidden?.slots?.[slot])
      })

    return {
      id: route.id,
      boundaries: route.boundaries?.map(bare),
      address,
      place,
      slots,
      entry: pick(address.key),
      instance: twin?.instance ?? `${navigation?.id ?? 0}:${address.key}`,
      own,
      nearest,
      fallback: twin ? twin.fallback && (nearest.loading ?? twin.fallback) : nearest.loading,
    }
  }

  const { tree, place, previous, revived } = composition
  return visit(tree, place, {}, previous, revived)
}

/** Two nodes with the same value share their React state. A template's includes its child's. */
function stateKey(node: RouteNode, outerPlace: Place, withQuery: boolean): string {
  const place = node.place ?? outerPlace
  const { key, kind } = locate(node.id, withQuery ? place : { ...place, search: '' })
  const child = kind === 'template' && node.slots?.children
  return child ? key + stateKey(child, place, false) : key
}

/** An unmatched slot keeps its content, except that a modal closes when the user moves on. */
export function outlastsNavigation(shown: ScreenNode, slot: string): boolean {
  return slot === 'children' || !shown.place.from
}

/** Every entry that a tree shows or may show, by key. */
export function entriesOf(root: ScreenNode | undefined): Map<string, Entry> {
  const entries = new Map<string, Entry>()
  for (const { entry, own } of flatten(root)) {
    for (const one of [entry, ...Object.values(own)]) if (one) entries.set(one.address.key, one)
  }
  return entries
}

/** The keys of the files that a tree still waits for. */
export function holesOf(root: ScreenNode | undefined): string[] {
  const entries = entriesOf(root)
  return root ? keysOf(root, root.place).filter((key) => !entries.has(key)) : []
}

export function keptSlotsOf(root: ScreenNode): KeptSlots {
  const kept: KeptSlots = {}
  for (const { id, place, slots = {} } of flatten(root)) {
    for (const [slot, child] of Object.entries(slots)) {
      if (child.address.kind !== 'default' && !samePlace(child.place, place)) {
        kept[slotId(id, slot)] = child.place
      }
    }
  }
  return kept
}

/** The topmost node that is new, which is where scroll and focus go; else the page. */
export function changedNode(root: ScreenNode, before: ScreenNode | undefined): ScreenNode {
  const old = new Set(flatten(before).map(({ address }) => address.key))
  const isNew = ({ address }: ScreenNode): boolean =>
    address.kind !== 'default' && !old.has(address.key)
  return flatten(root).find(isNew) ?? leafOf(root)
}
