import type { StaleTimes } from '../cache/entry.ts'
import type { Site } from '../protocol/site.ts'
import type { Gate } from './blockers.ts'
import type { Events } from './events.ts'
import type { Navigation, NavigationHandle } from './navigation.ts'
import type { CallServer, Clock, RouterHistory, Transport } from './ports.ts'
import type { Prefetches } from './prefetch.ts'
import type { Router } from './router.ts'
import type { Stage } from './stage.ts'
import type { Store } from './store.ts'

/**
 * All the state of one router. What it does is in the functions that take it, so that an app ships
 * only those that it can reach.
 */
export interface Core extends Store, Stage, Events {
  /** Tells two routers apart, as React's key. */
  id?: string
  /** Empty unless the server rendered the document, root layout and all. */
  build: string
  site: Site
  history: RouterHistory
  transport: Transport
  clock: Pick<Clock, 'now'> & Partial<Clock>
  staleTimes: StaleTimes
  keepAlive: number
  /** Missing in a build without server actions. */
  callServer?: CallServer

  /** The one navigation that owns the router. */
  active?: Navigation
  /** How many have begun. */
  navigations: number
  /** It has been mounted before. */
  started?: boolean
  /** Called when it is first mounted. */
  onStart?: () => void
  prefetches: Prefetches
  router?: Router
  /** Set by the first `useBlocker`. */
  gate?: Gate
  /** Told of the navigation that the next move through the history begins. */
  onMove?: (handle: NavigationHandle) => void
}
