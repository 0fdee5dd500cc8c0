import type { Entry } from '../cache/entry.ts'
import { findRoute } from '../cache/route-cache.ts'
import { hash, locate } from '../protocol/address.ts'
import { USES_SLOTS } from '../protocol/features.ts'
import { MAX_HELD } from '../protocol/query.ts'
import { bindPlace, filesOf, flatten, type Visit } from '../protocol/tree.ts'
import { splitPath, startsWith } from '../protocol/url.ts'
import type { KeptSlots, Place, Route } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import { outlastsNavigation, type ScreenNode } from './screen.ts'
import { findEntry } from './store.ts'

export interface Target {
  place: Place
  nextUrl?: string
  /** Given when the target's slots are fixed, as for a history entry; otherwise the screen fills them. */
  kept?: KeptSlots
  soft?: boolean
}

export interface Plan {
  /** Known from an earlier answer, or guessed from a learned pattern. */
  route?: Route
  reused: Map<string, Entry>
  /** What a known route lacks. */
  missing: Visit[]
  /** What to tell the server not to render. */
  held: string[]
}

/** Decides what a navigation can reuse and what it has to ask for. */
export function planFor(core: Core, { place, nextUrl, kept, soft }: Target): Plan {
  const route = findRoute(core.routes, place, nextUrl, kept)
  const filled = USES_SLOTS && !kept ? filledDefaults(core.screen.root) : []
  const reused = new Map<string, Entry>()
  let missing: Visit[] = []

  function reuse(key: string): boolean {
    const entry = findEntry(core, key, soft)
    if (entry) reused.set(key, entry)
    return !!entry || filled.includes(key)
  }

  if (route) {
    const files = filesOf(route.tree, bindPlace(place, route, nextUrl))
    missing = files.filter(({ address }) => !reuse(address.key))
  } else {
    // Without the tree, offer the screen and whatever else lies on the way to the target.
    for (const [key, { address }] of core.onScreen) if (address.kind !== 'page') reuse(key)
    const places = USES_SLOTS ? [place, ...Object.values(kept ?? {})] : [place]
    const paths = places.map(({ pathname }) => splitPath(pathname))
    for (const { entries } of [core.cache, ...core.loads]) {
      for (const [key, { address }] of entries) {
        const isPage = address.kind === 'page'
        const leadsThere = (parts: string[]): boolean =>
          startsWith(parts, address.parts) && (!isPage || parts.length === address.parts.length)
        if (paths.some(leadsThere) && (!isPage || kept || key === locate(address.id, place).key))
          reuse(key)
      }
    }
  }

  const held = [...new Set([...filled, ...reused.keys()])].slice(0, MAX_HELD).map(hash)
  return { route, reused, missing, held }
}

/** The keys of the `default` files that need no rendering, because the screen would fill their slots. */
function filledDefaults(screen: ScreenNode | undefined): string[] {
  return flatten(screen).flatMap(({ id, place, slots = {} }) =>
    Object.entries(slots).flatMap(([slot, shown], _, all) => {
      if (all.length < 2 || !outlastsNavigation(shown, slot)) return []
      const name = slot === 'children' ? 'default' : `@${slot}/default`
      return locate(id.replace(/layout$/, name), place).key
    }),
  )
}
