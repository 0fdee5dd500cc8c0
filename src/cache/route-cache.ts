import { nameHash } from '../protocol/address.ts'
import { USES_SLOTS } from '../protocol/features.ts'
import { alike, hasKeptSlots, mapValues } from '../protocol/tree.ts'
import { splitPath } from '../protocol/url.ts'
import type { KeptSlots, Place, Route, RouteNode } from '../protocol/wire.ts'

/** The prefetch cache: which route tree each URL has, and the patterns learned from them. */
export interface RouteCache {
  /** The key has the prefix `${nextUrl}%` when the answer varied on it. */
  byPath: Map<string, Route>
  patterns: Map<string, { parts: string[]; route: Route }>
}

const MAX_ROUTES = 1000

export function findRoute(
  { byPath, patterns }: RouteCache,
  place: Place,
  nextUrl = '',
  kept?: KeptSlots,
): Route | undefined {
  const { pathname } = place
  if (USES_SLOTS && hasKeptSlots(kept)) return byPath.get(JSON.stringify([place, kept]))
  const known =
    byPath.get(pathname) ?? (USES_SLOTS ? byPath.get(`${nextUrl}%${pathname}`) : undefined)
  // A name with an extension may be a public file, of which the server's routes know nothing.
  if (known || /\.\w+$/.test(pathname)) return known

  const wanted = splitPath(pathname)
  for (const { parts, route } of patterns.values()) {
    const fits = (part: string, index: number): boolean => {
      const rivals = route.open?.[index]
      if (rivals === undefined) return part === parts[index]
      return !rivals.match(/.../g)?.includes(nameHash(part))
    }
    if (wanted.length === parts.length && wanted.every(fits)) return route
  }
  return undefined
}

export function rememberRoute(
  cache: RouteCache,
  { pathname }: Place,
  nextUrl = '',
  { tree, intercepted, varies, open }: Route,
): void {
  let route: Route = { tree: bare(tree), intercepted, open }
  if (open) {
    const parts = splitPath(pathname)
    const key = JSON.stringify(parts.map((part, index) => (index in open ? 0 : part)))
    // URLs of one pattern share one tree.
    const known = cache.patterns.get(key)?.route
    if (known && alike(known, route)) route = known
    cache.patterns.set(key, { parts, route })
  }
  if (!(USES_SLOTS && varies)) return remember(cache, pathname, route)
  remember(cache, `${nextUrl}%${pathname}`, route)
  // Back and forward ask for the real page without saying where they come from.
  if (!intercepted) remember(cache, `%${pathname}`, route)
}

/** Remembers a tree with kept slots, for back and forward. */
export function rememberComposed(
  cache: RouteCache,
  place: Place,
  kept: KeptSlots,
  tree: RouteNode,
): void {
  remember(cache, JSON.stringify([place, kept]), { tree: bare(tree), intercepted: !!place.from })
}

function remember({ byPath }: RouteCache, key: string, route: Route): void {
  byPath.delete(key)
  byPath.set(key, route)
  if (byPath.size > MAX_ROUTES) byPath.delete(byPath.keys().next().value as string)
}

/** The tree without its content, which the segment cache must be free to let go. */
export function bare({ id, slots, boundaries, place }: RouteNode): RouteNode {
  return { id, place, slots: slots && mapValues(slots, bare), boundaries: boundaries?.map(bare) }
}
