import type { Core } from './core.ts'
import { createEntry } from './history-entry.ts'
import { placeOf } from './location.ts'
import { deferred, type Intent, type NavigationHandle, settledHandle } from './navigation.ts'
import { begin } from './navigator.ts'
import { inStep } from './stage.ts'

/** A history does not say when there is no entry to go to. */
const GO_TIMEOUT = 1000

/** Follows the history when something other than the router has changed it. */
export function followHistory(core: Core, moved: boolean): void {
  const { screen, entry: last, history, gate } = core
  const { url, entry } = history.read()
  const place = placeOf(core, url)
  if (entry?.id === last.id && (moved || url.href === screen.url.href)) return gate?.onReturn?.()
  if (!place && moved) history.leave(url, true)
  if (!place) return

  const intent: Intent = { kind: 'push', url, place, moved: true, soft: true }
  const samePage = url.pathname + url.search === screen.url.pathname + screen.url.search
  // Other code wrote this entry, or the browser did, for a link to a hash.
  const written = !moved || (!entry && samePage)
  const next = entry ?? createEntry(last.index + (written ? 1 : -1))
  if (written) {
    if (next.id === last.id) intent.kind = 'replace'
    intent.scroll = false
    intent.shallow = inStep(core)
  } else {
    intent.kind = next.index < last.index ? 'back' : 'forward'
    intent.place = next.place ?? place
    intent.nextUrl = intent.place.from
    intent.kept = next.slots ?? {}
  }

  let handle = written ? undefined : gate?.holdMove(intent, entry)
  if (!handle) {
    core.entry = next
    handle = begin(core, intent)
  }
  if (moved) core.onMove?.(handle)
}

/** Moves through the history. The handle is that of the navigation which the move begins. */
export function go(core: Core, delta: number): NavigationHandle {
  const [handle, resolve] = deferred<NavigationHandle>()
  core.onMove?.(settledHandle('aborted'))
  core.onMove = resolve
  const giveUp = (): void => resolve(settledHandle('aborted'))
  if (core.clock.after) core.clock.after(GO_TIMEOUT, giveUp)
  else setTimeout(giveUp, GO_TIMEOUT)
  core.history.go(delta)
  return {
    loaded: handle.then(({ loaded }) => loaded),
    committed: handle.then(({ committed }) => committed),
  }
}
