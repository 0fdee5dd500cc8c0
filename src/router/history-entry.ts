import { USES_SLOTS } from '../protocol/features.ts'
import { isKeptSlots, isPlace } from '../protocol/query.ts'
import type { KeptSlots, Place } from '../protocol/wire.ts'

/** What the router stores with each history entry. A change of shape needs a new `v` and a migration. */
export interface HistoryEntry {
  v: 1
  id: string
  index: number
  /** What the content was rendered for. It differs from the URL after a shallow navigation. */
  place?: Place
  slots?: KeptSlots
}

export function randomId(): string {
  return Math.random().toString(36).slice(2)
}

export function createEntry(index: number, from?: HistoryEntry): HistoryEntry {
  return { ...from, v: 1, id: randomId(), index }
}

/** Undefined for anything that this release did not write. */
export function parseEntry(value: unknown): HistoryEntry | undefined {
  const { v, id, index, place, slots = {} } = (value ?? {}) as Record<string, unknown>
  const known =
    v === 1 &&
    typeof id === 'string' &&
    Number.isInteger(index) &&
    (place === undefined || isPlace(place)) &&
    (!USES_SLOTS || isKeptSlots(slots))
  return known ? (value as HistoryEntry) : undefined
}
