import { type Entry, isFresh } from '../cache/entry.ts'
import { rememberRoute, type RouteCache } from '../cache/route-cache.ts'
import { put, type SegmentCache, trim } from '../cache/segment-cache.ts'
import { USES_ACTIONS, USES_SLOTS } from '../protocol/features.ts'
import { bindPlace, filesOf, hasKeptSlots } from '../protocol/tree.ts'
import type { Answer, Place } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import { invalidateEntries, markStale } from './invalidation.ts'
import type { Reply, RouteRequest } from './ports.ts'

/** A request in flight. Its entries join the cache only once all of it has arrived without an error. */
export interface Load {
  request: RouteRequest
  entries: Map<string, Entry>
  /** The place that the answer is for, once it has arrived. */
  place?: Place
  /** The invalidations that happened since it was sent. */
  spoilers: ((entry: Entry) => void)[]
  /** Nothing, if the URL has to load as a document. */
  answer: Promise<Answer | undefined>
  /** Whether it ended without an error. Never rejects. */
  done: Promise<boolean>
  controller?: AbortController
}

/** Everything that the client has of the app's content: cached, arriving or on screen. */
export interface Store {
  routes: RouteCache
  cache: SegmentCache
  loads: Set<Load>
  onScreen: ReadonlyMap<string, Entry>
  /** How many have been sent. */
  requests: number
}

/** What an entry is taken to cost beyond its share of the response. */
const ENTRY_OVERHEAD = 2000

/** Sends a request, unless its reply is there already, as the document's own is. */
export function track(core: Core, ask: Omit<RouteRequest, 'build' | 'url'>, given?: Reply): Load {
  const { site, build, callServer } = core
  const request = { ...ask, build, url: site.format(ask.place) }
  const order = core.requests++
  const load = { request, entries: new Map(), spoilers: [] as Load['spoilers'] } as Load
  core.loads.add(load)

  async function send(): Promise<Reply | undefined> {
    const reply =
      given ??
      (await core.transport.load(request, {
        signal: (load.controller = new AbortController()).signal,
        site,
        origin: core.screen.url.origin,
        callServer,
        onProgress() {
          if ([...load.entries.values()].some((entry) => entry.shown)) core.renderer?.retry()
        },
      }))
    load.controller?.signal.throwIfAborted()
    if (reply) adopt(core, load, reply.answer, order)
    return reply
  }

  const reply = send()
  load.answer = reply.then((arrived) => arrived?.answer)
  load.done = load.answer
    .then(async () => (await reply)?.done)
    .catch(() => undefined)
    .then((ended) => complete(core, load, ended))
  return load
}

function adopt(core: Core, load: Load, answer: Answer, order: number): void {
  const { request, entries, spoilers } = load
  const { tree, url } = answer
  // An action's own segments were rendered after what it invalidated.
  if (USES_ACTIONS)
    for (const filter of answer.invalidated ?? []) invalidateEntries(core, filter, load)
  if (answer.failure) throw new Error(answer.failure)

  const target =
    tree && (url === undefined ? request.place : core.site.parse(new URL(url, core.screen.url)))
  if (!target) return
  const place = (load.place = bindPlace(target, answer, request.nextUrl))
  if (!answer.refused && (!USES_SLOTS || url !== undefined || !hasKeptSlots(request.kept))) {
    rememberRoute(core.routes, place, request.nextUrl, { ...answer, tree })
  }
  for (const { node, address } of filesOf(tree, place)) {
    const { segment } = node
    if (!segment) continue
    const entry: Entry = { address, segment, order, fetchedAt: core.clock.now(), bytes: 0 }
    for (const spoil of spoilers) spoil(entry)
    // There is no telling which of the two is newer.
    if (USES_ACTIONS && request.action && (core.onScreen.get(address.key)?.order ?? 0) > order)
      markStale(entry)
    entries.set(address.key, entry)
  }
}

function complete(core: Core, load: Load, ended?: Awaited<Reply['done']>): boolean {
  const { bytes = 0, end = 'cut' } = ended ?? {}
  if (!core.loads.delete(load)) return false
  for (const entry of load.entries.values()) {
    entry.bytes = ENTRY_OVERHEAD + Math.round(bytes / load.entries.size)
    // Without a server, a segment's tags are not known until its code has loaded.
    for (const spoil of load.spoilers) spoil(entry)
    if (end === 'cut') entry.spoiled = 'cut'
    if (end === 'clean') put(core.cache, entry)
  }
  trim(core.cache, core.onScreen)
  return end === 'clean'
}

/** The copy of a segment that a navigation may use. A soft one takes it at any age. */
export function findEntry(core: Core, key: string, soft: boolean | undefined): Entry | undefined {
  const shown = core.onScreen.get(key)
  // What the screen shares with the target is kept, whatever its age. A page is not shared.
  if (shown && !shown.spoiled && (soft || shown.address.kind !== 'page')) return shown
  const arriving = [...core.loads].map(({ entries }) => entries.get(key)).toReversed()
  return [core.cache.entries.get(key), ...arriving, shown].find(
    (entry) =>
      entry && !entry.spoiled && (soft || isFresh(entry, core.staleTimes, core.clock.now())),
  )
}

/** A request of one of these kinds that is still unanswered, and whose answer will be good. */
export function findLoad(
  { loads, site }: Core,
  { place, nextUrl }: Pick<RouteRequest, 'place' | 'nextUrl'>,
  kinds: RouteRequest['kind'][],
): Load | undefined {
  return [...loads].find(
    ({ request, place: answered, spoilers }) =>
      kinds.includes(request.kind) &&
      request.url === site.format(place) &&
      request.nextUrl === nextUrl &&
      !answered &&
      spoilers.length === 0,
  )
}

export function markShown(core: Core, entries: ReadonlyMap<string, Entry>): void {
  core.onScreen = entries
  for (const [key, entry] of entries) {
    entry.shown = true
    if (core.cache.entries.has(key)) put(core.cache, entry)
  }
  trim(core.cache, entries)
}

/** Aborts the navigation requests that nothing on screen or on its way there needs. */
export function sweep(core: Core): void {
  const { loads, onScreen, active } = core
  for (const load of loads) {
    const needed = [...load.entries].some(
      ([key, entry]) => onScreen.get(key) === entry || active?.reused?.get(key) === entry,
    )
    if (load.request.kind !== 'navigate' || load === active?.load || needed) continue
    load.controller?.abort()
    complete(core, load)
  }
}
