import type { Entry } from '../cache/entry.ts'
import { trim } from '../cache/segment-cache.ts'
import { invalidates } from '../protocol/invalidation.ts'
import type { Invalidation } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import type { Load } from './store.ts'

export function markStale(entry: Entry): void {
  entry.spoiled ??= 'stale'
  entry.due = true
}

/** Spoils every matching copy, and those that any response in flight but `source` will bring. */
export function invalidateEntries(core: Core, filter: Invalidation, source?: Load): void {
  const { cache, onScreen, loads, active } = core
  function spoil(entry: Entry): void {
    if (invalidates(filter, entry.address.parts, entry.segment.tags)) markStale(entry)
  }
  for (const load of loads) if (load !== source) load.spoilers.push(spoil)
  // The cache may have let go of what is on its way to the screen.
  for (const entries of [
    onScreen,
    active?.reused,
    ...[cache, ...loads].map((one) => one.entries),
  ]) {
    entries?.forEach(spoil)
  }
  trim(cache, onScreen)
}
