import { type Entry, isFresh } from '../cache/entry.ts'
import type { SegmentKind } from '../protocol/address.ts'
import type { RequestKind } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import { coreOf, type Router } from './router.ts'

/** One segment that a router holds. */
export interface SegmentSnapshot {
  key: string
  /** Its route file, such as `shop/[id]/page`. */
  file: string
  kind: SegmentKind
  /** The part of the URL that it covers, as `invalidate` takes it. */
  path: string
  /**
   * A hard navigation reuses a `cached` segment, which has been shown, and a `prefetched` one, which
   * has not. Only a soft one reuses a `stale` segment.
   */
  state: 'on-screen' | 'arriving' | 'cached' | 'prefetched' | 'stale'
  /** Why no navigation will reuse it. */
  spoiled?: 'invalidated' | 'failed'
  /** What it counts for against `cacheBytes`. Zero while it is arriving. */
  bytes: number
  /** Milliseconds since it arrived. */
  age: number
  /** The number of the request that brought it, which tells two copies of one key apart. */
  request: number
}

/** What a router holds at one moment, as plain data. */
export interface RouterSnapshot {
  /** One for each key, in the order of the keys. */
  segments: SegmentSnapshot[]
  /** The keys of the prefetch cache: a path, or `${from}%${path}` where it can be intercepted. */
  prefetchKeys: string[]
  /** The requests in flight. */
  requests: { kind: RequestKind; url: string }[]
}

/** A read-only view of a router. */
export interface Inspector {
  /** Ages count up to `now`. Pass it if the router has a `clock` of its own. */
  snapshot: (now?: number) => RouterSnapshot
  /** Reports a change in anything but ages, within a quarter second. Returns the function that unsubscribes. */
  subscribe: (listener: () => void) => () => void
}

const POLL_MS = 250

/** Looks into a router's caches and requests, for devtools and tests. */
export function inspect(router: Router): Inspector {
  const core = coreOf(router)

  function snapshot(now = Date.now()): RouterSnapshot {
    const loads = [...core.loads]
    // Of several copies the last wins.
    const sources = [...loads.map((load) => load.entries), core.cache.entries, core.onScreen]
    const entries = new Map(sources.flatMap((source) => [...source]))
    return {
      segments: [...entries.values()]
        .map((entry) => describe(core, entry, now))
        .toSorted((a, b) => (a.key < b.key ? -1 : 1)),
      prefetchKeys: [...core.routes.byPath.keys()].filter(isPrefetchKey).toSorted(),
      requests: loads.map(({ request: { kind, url } }) => ({ kind, url })),
    }
  }

  return {
    snapshot,
    // Polling keeps hooks out of the store, which every app would have to ship.
    subscribe(listener) {
      let last = JSON.stringify(snapshot(0))
      function check(): void {
        const next = JSON.stringify(snapshot(0))
        if (next === last) return
        last = next
        listener()
      }
      const timer = setInterval(check, POLL_MS)
      const unsubscribe = router.subscribe(check)
      return () => {
        clearInterval(timer)
        unsubscribe()
      }
    },
  }
}

/** The same map holds, under JSON keys, the trees that back and forward return to. */
function isPrefetchKey(key: string): boolean {
  return !key.startsWith('[')
}

function describe(core: Core, entry: Entry, now: number): SegmentSnapshot {
  const { address, bytes, spoiled } = entry
  return {
    key: address.key,
    file: address.id,
    kind: address.kind,
    path: `/${address.parts.map(encodeURIComponent).join('/')}`,
    state: stateOf(core, entry),
    ...(spoiled && { spoiled: spoiled === 'stale' ? 'invalidated' : 'failed' }),
    bytes,
    age: now - entry.fetchedAt,
    request: entry.order,
  }
}

function stateOf(core: Core, entry: Entry): SegmentSnapshot['state'] {
  if (core.onScreen.get(entry.address.key) === entry) return 'on-screen'
  if (!entry.bytes) return 'arriving'
  if (entry.spoiled || !isFresh(entry, core.staleTimes, core.clock.now())) return 'stale'
  return entry.shown ? 'cached' : 'prefetched'
}
