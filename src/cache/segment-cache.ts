import type { Entry } from './entry.ts'

/** Complete segments by key, bounded in bytes. A key spells out its path in the route tree. */
export interface SegmentCache {
  /** Least recently used first. */
  entries: Map<string, Entry>
  limit: number
}

/** Adds an entry or marks it as used. It never replaces one that was asked for later. */
export function put({ entries }: SegmentCache, entry: Entry): void {
  const { key } = entry.address
  const present = entries.get(key)
  if (entry.spoiled) return
  entries.delete(key)
  entries.set(key, present && !present.spoiled && present.order > entry.order ? present : entry)
}

/** Drops spoiled entries, then the least recently used that are not on screen, until the rest fit. */
export function trim({ entries, limit }: SegmentCache, onScreen: ReadonlyMap<string, Entry>): void {
  let bytes = 0
  for (const [key, entry] of entries) {
    if (entry.spoiled) entries.delete(key)
    else bytes += entry.bytes
  }
  for (const [key, entry] of entries) {
    if (bytes <= limit) break
    if (onScreen.has(key)) continue
    entries.delete(key)
    bytes -= entry.bytes
  }
}
