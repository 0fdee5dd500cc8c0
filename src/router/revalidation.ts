import { USES_KEEP_ALIVE } from '../protocol/features.ts'
import { leafOf } from '../protocol/tree.ts'
import type { Core } from './core.ts'
import { flush } from './events.ts'
import { forgetAlive } from './keep-alive.ts'
import { livePlace } from './location.ts'
import { MAX_RETRIES, type Navigation, type NavigationHandle } from './navigation.ts'
import { begin, retry } from './navigator.ts'
import { repeatPrefetches } from './prefetch.ts'
import { holesOf } from './screen.ts'
import type { Load } from './store.ts'

/** The navigation that is about to replace the screen. */
export function overtaking({ active, screen }: Core): Navigation | undefined {
  return active?.screen === screen ? undefined : active
}

/** Fetches whatever is spoiled or missing on screen, or on the screen that is about to replace it. */
export function reload(core: Core, load?: Load): NavigationHandle {
  const pending = overtaking(core)
  if (pending) {
    if (pending.retries < MAX_RETRIES) retry(core, pending)
    flush(core)
    return pending.handle
  }
  const { root, url, kept = {} } = core.screen
  const place = root && leafOf(root).entry?.spoiled ? livePlace(core) : core.screen.place
  return begin(core, { kind: 'refresh', url, place, nextUrl: place.from, kept, soft: true, load })
}

/** The same, but only if an invalidation or an abort has left something to fetch. */
export function revalidate(core: Core, load?: Load): void {
  const pending = overtaking(core)
  const entries = (pending ? pending.reused : core.onScreen)?.values() ?? []
  const hasHoles = !core.active && holesOf(core.screen.root).length > 0
  if (hasHoles || [...entries].some((entry) => entry.due)) reload(core, load)
}

export function onInvalidated(core: Core, everything: boolean): void {
  // Hidden pages would carry one login's content and drafts over to the next.
  if (USES_KEEP_ALIVE && everything) forgetAlive(core)
  repeatPrefetches(core)
}
