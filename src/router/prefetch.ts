import { samePlace } from '../protocol/tree.ts'
import type { Core } from './core.ts'
import { nextUrlOf, placeOfHref } from './location.ts'
import type { NavigateRequest } from './navigate.ts'
import { planFor } from './plan.ts'
import { findLoad, track } from './store.ts'

export interface PrefetchTask extends NavigateRequest {
  /** Resolved when its turn comes, against the page that the user is on by then. */
  href: string
  /** `shell` stops at the fallbacks. `eager` is a whole page that stays fresh for long. */
  depth: 'shell' | 'page' | 'eager'
  /** The user has shown intent: it goes first, and is not repeated after an invalidation. */
  urgent?: boolean
}

export interface Prefetches {
  queue: Set<PrefetchTask>
  inView: Set<PrefetchTask>
  /** URLs whose prefetch failed or was turned down. Being in view does not ask for them again. */
  refused: Set<string>
  /** For each request without an answer yet, the keys that it will bring, if they are known. */
  unanswered: Set<{ keys: string[] | undefined }>
  inFlight: number
  scheduled?: boolean
}

/** HTTP/1.1 gives a page six connections, and a click must always find one free. */
const MAX_IN_FLIGHT = 4
const MAX_REFUSED = 500

export function createPrefetches(): Prefetches {
  return {
    queue: new Set(),
    inView: new Set(),
    refused: new Set(),
    unanswered: new Set(),
    inFlight: 0,
  }
}

/** Returns a function that drops the task, unless it is under way. */
export function prefetch(core: Core, task: PrefetchTask): () => void {
  const { queue, inView } = core.prefetches
  queue.add(task)
  if (!task.urgent) inView.add(task)
  schedule(core)
  return () => {
    queue.delete(task)
    inView.delete(task)
  }
}

/** Runs the tasks of links that are still in view once more. */
export function repeatPrefetches(core: Core): void {
  const { queue, inView, refused } = core.prefetches
  refused.clear()
  for (const task of inView) queue.add(task)
  schedule(core)
}

function schedule(core: Core): void {
  const { prefetches } = core
  const { queue, unanswered } = prefetches
  if (prefetches.scheduled) return
  prefetches.scheduled = true
  queueMicrotask(() => {
    prefetches.scheduled = false
    for (const task of queue) {
      if (task.urgent && prefetches.inFlight < MAX_IN_FLIGHT && attempt(core, task))
        queue.delete(task)
    }
    // Until an unknown route is answered, any other might share its layouts or its pattern.
    for (const task of queue) {
      if (prefetches.inFlight >= MAX_IN_FLIGHT - 1 || [...unanswered].some(({ keys }) => !keys))
        break
      if (attempt(core, task)) queue.delete(task)
    }
  })
}

/** False if the task has to wait for an answer that may bring what it needs. */
function attempt(core: Core, task: PrefetchTask): boolean {
  const { prefetches } = core
  const { refused, unanswered } = prefetches
  const { depth, urgent, soft } = task
  const place = placeOfHref(core, task.href, task.locale)
  if (!place || samePlace(place, { ...core.screen.place, from: undefined })) return true

  const target = { place, nextUrl: nextUrlOf(core, place, task) }
  const url = core.site.format(place)
  const kind = depth === 'shell' ? depth : 'prefetch'
  const { route, missing, held } = planFor(core, { ...target, soft })
  const keys =
    route &&
    missing.filter((file) => file.inShell || kind !== 'shell').map(({ address }) => address.key)
  if (keys?.length === 0 || findLoad(core, target, [kind, 'prefetch', 'navigate'])) return true
  if (!urgent) {
    if (refused.has(url)) return true
    if ([...unanswered].some((other) => !keys || other.keys?.some((key) => keys.includes(key))))
      return false
  }

  const load = track(core, { ...target, kind, held, background: !urgent })
  const pending = { keys }
  unanswered.add(pending)
  prefetches.inFlight++
  void load.answer
    .catch(() => undefined)
    .then(async (answer) => {
      unanswered.delete(pending)
      if (depth === 'eager') for (const entry of load.entries.values()) entry.eager = true
      schedule(core)
      if (!(await load.done) || !answer?.tree || answer.refused) {
        if (refused.size >= MAX_REFUSED) refused.clear()
        refused.add(url)
      }
      prefetches.inFlight--
      schedule(core)
    })
  return true
}
