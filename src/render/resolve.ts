import { locate, type Params } from '../protocol/address.ts'
import { asRedirect, isNotFound, type Redirect } from '../protocol/signals.ts'
import { keepSlots } from '../protocol/tree.ts'
import { splitPath } from '../protocol/url.ts'
import type { KeptSlots, Place, Route, RouteNode } from '../protocol/wire.ts'
import { dirsOf } from '../routes/build-tree.ts'
import { RouteError } from '../routes/grammar.ts'
import { type GuardCall, type Match, matchRefusal, matchRoute } from '../routes/match.ts'
import type { RouteTable } from '../routes/table.ts'

/** What a `guard` is called with. */
export interface GuardProps {
  request: Request
  params: Params
}

/** Why a URL gets a 404 or an error page. Unless it is `unmatched`, a guard is the cause. */
export interface Refusal {
  status: 404 | 500
  error?: unknown
  unmatched?: boolean
}

/** What a URL comes to once its guards have run. */
export type Resolution =
  | { type: 'page'; route: Route; place: Place; refusal?: Refusal; guarded?: boolean }
  | { type: 'handler'; id: string }
  | { type: 'redirect'; redirect: Redirect }
  | { type: 'response'; response: Response }

export interface ResolveOptions {
  table: RouteTable
  place: Place
  nextUrl?: string
  kept?: KeptSlots
  /** Told the id of the page or handler, before any guard runs. */
  onMatch?(id: string): void
  /** The request as a guard of that place is to see it. */
  requestFor(place: Place): Request
}

/** Matches a URL and runs its guards, top-down. Nothing may be rendered but the tree that this returns. */
export async function resolveRoute(options: ResolveOptions): Promise<Resolution> {
  const { table, place, nextUrl, kept } = options
  const passed = new Set<string>()

  async function guard(
    calls: GuardCall[],
    resolution: Resolution,
    limit = Infinity,
  ): Promise<Resolution> {
    for (const { id, place: asked } of calls) {
      const key = JSON.stringify([id, asked.pathname, asked.search, asked.from])
      if (passed.has(key)) continue
      try {
        const response = await runGuard(options, id, asked)
        if (response) return { type: 'response', response }
      } catch (error) {
        const redirect = asRedirect(error)
        if (redirect) return { type: 'redirect', redirect }
        if (error instanceof Response) return { type: 'response', response: error }
        // The page that says so may use nothing that this guard covers.
        const above = dirsOf(id).slice(0, -1).slice(0, limit)
        return refuse(above, isNotFound(error) ? { status: 404 } : { status: 500, error }, asked)
      }
      passed.add(key)
    }
    return resolution
  }

  function refuse(dirs: string[], refusal: Refusal, asked: Place): Promise<Resolution> {
    // The folders of another URL, such as a kept slot's, cannot be bound to this one.
    const usable = asked.pathname === place.pathname && !asked.from ? dirs : dirs.slice(0, 1)
    const { tree, guards } = matchRefusal(
      table,
      usable,
      refusal.status === 404 ? 'not-found' : 'error',
      place,
    )
    return guard(
      guards,
      { type: 'page', route: { tree }, place, refusal },
      Math.max(0, usable.length - 1),
    )
  }

  const match = matchRoute(table, place, nextUrl)
  if (match.type === 'none') {
    // Folders match composed accents only, so that a guard meets one spelling. The other leads there.
    const parts = splitPath(place.pathname)
    const pathname = `/${parts.map((part) => encodeURIComponent(part.normalize())).join('/')}`
    if (
      parts.some((part) => part !== part.normalize()) &&
      matchRoute(table, { ...place, pathname }).type !== 'none'
    ) {
      return { type: 'redirect', redirect: { href: pathname + place.search, status: 308 } }
    }
    return refuse([''], { status: 404, unmatched: true }, place)
  }
  options.onMatch?.(match.id)
  if (match.type === 'handler') return guard(match.guards, { type: 'handler', id: match.id })

  const guards = [...match.guards]
  const treeOf = (source: Place): RouteNode | undefined => {
    const other: Match = matchRoute(table, { ...source, from: undefined }, source.from)
    if (other.type !== 'page' || other.place.from !== source.from) return undefined
    guards.push(...other.guards)
    return other.route.tree
  }
  const route = kept
    ? { ...match.route, tree: keepSlots(match.route.tree, match.place, kept, treeOf) }
    : match.route
  return guard(guards, { type: 'page', route, place: match.place, guarded: guards.length > 0 })
}

/** The escapes of characters that a path may also hold as they are. */
const OPTIONAL_ESCAPE = /%(2[146-9A-C]|3[ABD]|40|5[BDE]|7C)/g

async function runGuard(
  options: ResolveOptions,
  id: string,
  place: Place,
): Promise<Response | undefined> {
  const { table } = options
  const check = (await table.load(id)).default
  if (typeof check !== 'function') {
    throw new RouteError([table.label(id)], 'must export a function as its default.')
  }
  // A guard that compares paths must see one spelling of all that the matcher takes for the same.
  const pathname = place.pathname.replace(OPTIONAL_ESCAPE, decodeURIComponent)
  const verdict = await (check as (props: GuardProps) => unknown)({
    request: options.requestFor({ ...place, pathname }),
    params: locate(id, place).params,
  })
  if (verdict instanceof Response) return verdict
  if (verdict === undefined || verdict === true) return undefined
  // `null`, a path or an error may well have been meant as a no, so none of them lets a request in.
  const what = verdict === false || verdict === null ? verdict : `a value of type ${typeof verdict}`
  throw new RouteError(
    [table.label(id)],
    `returned ${what}. To allow, return nothing. To refuse, call notFound() or redirect(), or return a Response.`,
  )
}
