import { nameHash } from '../protocol/address.ts'
import { flatten } from '../protocol/tree.ts'
import { splitPath } from '../protocol/url.ts'
import type { Place, Route, RouteNode } from '../protocol/wire.ts'
import { addChain, BUILT_IN, chainTo, dirsOf, fillDefaults, treeOfChain } from './build-tree.ts'
import type { RouteFile } from './grammar.ts'
import type { RouteTable } from './table.ts'
import { collectRivals, lookup } from './trie.ts'

/** A guard to run, and the URL that it is asked about. */
export interface GuardCall {
  id: string
  place: Place
}

export type Match =
  | { type: 'page'; id: string; route: Route; place: Place; guards: GuardCall[] }
  | { type: 'handler'; id: string; guards: GuardCall[] }
  | { type: 'none' }

/** More static siblings than this make a route cheaper to ask for than to describe. */
const MAX_RIVALS = 64

/** Matches a URL. `nextUrl` is the path that the user is on, when the navigation may be intercepted. */
export function matchRoute(table: RouteTable, place: Place, nextUrl?: string): Match {
  const parts = splitPath(place.pathname)
  const candidates = lookup(table.pages, parts)
  const handler = candidates.find((file) => !isStray(table, file))
  if (handler?.kind === 'route') {
    return { type: 'handler', id: handler.id, guards: guardsOf(table, [handler.id], place) }
  }

  const { tree, pages } = assemble(table, candidates)
  // An interception stands in for a page and answers to its guards, so it too needs one.
  if (!tree) return { type: 'none' }
  const guards = guardsOf(table, filesIn(table, tree), place)
  const interceptors = lookup(table.interceptions, parts)
  const varies = interceptors.length > 0
  const intercepted =
    varies && nextUrl !== undefined && intercept(table, interceptors, parts, nextUrl)

  if (intercepted) {
    const bound = { ...place, from: nextUrl }
    // The layouts around the interception belong to the page behind it, and answer to its URL.
    const own = guardsOf(table, filesIn(table, intercepted), bound).map(({ id }) => ({
      id,
      place: table.files.get(id)?.interception
        ? bound
        : { ...place, pathname: nextUrl, search: '' },
    }))
    const route = { tree: intercepted, intercepted: true, varies }
    return {
      type: 'page',
      id: (interceptors[0] as RouteFile).id,
      route,
      place: bound,
      guards: [...guards, ...own],
    }
  }
  const open = varies ? undefined : openPositions(table, pages, parts)
  const route = { tree, ...(varies && { varies }), ...(open && { open }) }
  return { type: 'page', id: (pages[0] as RouteFile).id, route, place, guards }
}

/** Places the best page, then every other that fits beside it in another slot. */
function assemble(table: RouteTable, files: RouteFile[]): { tree?: RouteNode; pages: RouteFile[] } {
  const top: Record<string, RouteNode> = {}
  const leading = files.filter((file) => file.kind === 'page' && !isStray(table, file))
  if (leading.length === 0) return { pages: [] }
  const pages = [...leading, ...files.filter((file) => isStray(table, file))].filter((file) =>
    addChain(top, chainTo(table, file.dirs, file.id)),
  )
  return { tree: top.children && fillDefaults(table, top.children), pages }
}

/** A slot's catch-all exists to fill that slot; alone, it must not turn every URL into a page. */
function isStray(table: RouteTable, { slotDir, pattern }: RouteFile): boolean {
  if (!slotDir || !pattern.at(-1)?.type.endsWith('catch-all')) return false
  return !table.files.has(`${ownerOf(slotDir)}default`)
}

function ownerOf(slotDir: string): string {
  return slotDir.replace(/[^/]+\/$/, '')
}

function intercept(
  table: RouteTable,
  files: RouteFile[],
  parts: string[],
  nextUrl: string,
): RouteNode | undefined {
  const from = splitPath(nextUrl)
  if (from.length === parts.length && from.every((part, index) => part === parts[index]))
    return undefined
  const onScreen = flatten(assemble(table, lookup(table.pages, from)).tree).map(({ id }) => id)

  const applicable = files.filter(({ interception, dirs }) => {
    if (!interception) return false
    const { dir, origin, shared } = interception
    const slotDir = dirs.findLast((above) => dir.startsWith(above) && /(^|\/)@[^/]+\/$/.test(above))
    const layout = dirsOf(slotDir ? ownerOf(slotDir) : dir).findLast((above) =>
      table.files.has(`${above}layout`),
    )
    return (
      (layout === undefined || onScreen.includes(`${layout}layout`)) &&
      origin.every(({ type, name }, index) => {
        const part = from[index]
        if (index < shared && part !== parts[index]) return false
        return type === 'static' ? part === name : !!part || type === 'optional-catch-all'
      })
    )
  })

  // The interception nearest to the user wins.
  const depth = (file: RouteFile): number => file.interception?.origin.length ?? 0
  const nearest = Math.max(...applicable.map(depth))
  const top: Record<string, RouteNode> = {}
  for (const file of applicable) {
    if (depth(file) === nearest) addChain(top, chainTo(table, file.dirs, file.id))
  }
  return top.children && fillDefaults(table, top.children)
}

function openPositions(table: RouteTable, pages: RouteFile[], parts: string[]): Route['open'] {
  const rivals = new Map<number, Set<string>>()
  for (const index of parts.keys()) {
    if (pages.every(({ pattern }) => pattern[index]?.type !== 'static'))
      rivals.set(index, new Set())
  }
  const bounded =
    rivals.size > 0 &&
    [table.pages, table.interceptions].every((trie) =>
      collectRivals(trie, parts, rivals, MAX_RIVALS),
    )
  if (!bounded) return undefined
  return Object.fromEntries(
    [...rivals].map(([index, names]) => [index, [...names].map(nameHash).toSorted().join('')]),
  )
}

/** Leaves out the built-in stand-ins, which have nothing to guard. */
function filesIn(table: RouteTable, tree: RouteNode): string[] {
  return flatten(tree)
    .map(({ id }) => id)
    .filter((id) => table.files.has(id))
}

/** The guards above some files, top-down. */
function guardsOf(table: RouteTable, ids: string[], place: Place): GuardCall[] {
  if (table.guarded.size === 0) return []
  return [...new Set(ids.flatMap(dirsOf))]
    .filter((dir) => table.guarded.has(dir))
    .toSorted((a, b) => a.split('/').length - b.split('/').length)
    .map((dir) => ({ id: `${dir}guard`, place }))
}

/**
 * The 404 or error page for a URL that may use the files in `dirs` and no others. With no folder
 * left, as when the root guard refuses, all of it is built in.
 */
export function matchRefusal(
  table: RouteTable,
  dirs: string[],
  kind: 'not-found' | 'error',
  place: Place,
): { tree: RouteNode; guards: GuardCall[] } {
  const builtIn = BUILT_IN + (kind === 'error' ? 'page' : 'not-found')
  if (dirs.length === 0) {
    return { tree: { id: `${BUILT_IN}layout`, slots: { children: { id: builtIn } } }, guards: [] }
  }
  const nearest =
    kind === 'not-found' ? dirs.findLastIndex((dir) => table.files.has(`${dir}not-found`)) : -1
  const used = nearest < 0 ? dirs : dirs.slice(0, nearest + 1)
  const last = used.at(-1)
  const chain = chainTo(table, used, nearest < 0 ? builtIn : `${last}not-found`)
  const tree = treeOfChain(table, chain)
  // A slot with a guard of its own stays empty: that guard may be the one that refused.
  for (const node of flatten(tree)) {
    const slotDir = /^(.*@[^/]+\/)default$/.exec(node.id)?.[1]
    if (slotDir && table.files.has(`${slotDir}guard`)) node.id = BUILT_IN + node.id
  }
  return { tree, guards: guardsOf(table, [`${last}page`], place) }
}
