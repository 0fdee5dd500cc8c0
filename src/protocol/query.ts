import { HASH_LENGTH } from './address.ts'
import { USES_SLOTS } from './features.ts'
import { hasKeptSlots } from './tree.ts'
import type { KeptSlots, Place, RequestKind } from './wire.ts'

/** What the `_rsc` field says: `<build>.<kind's initial><hashes>[.<kept slots as JSON>]`. */
export interface RscQuery {
  /** Empty when the client was not started from a document. */
  build: string
  kind: RequestKind
  /** Hashes of the keys of the segments that the client will reuse. */
  held: string[]
  kept?: KeptSlots
}

export const MAX_HELD = 96
const MAX_KEPT = 16
const KINDS: RequestKind[] = ['navigate', 'prefetch', 'shell', 'action']

export class QueryError extends Error {}

/** Appends the field as text: parsing and writing the query would change how the rest is spelt. */
export function withQuery(href: string, { build, kind, held, kept }: RscQuery): string {
  const slots =
    USES_SLOTS && hasKeptSlots(kept) ? `.${encodeURIComponent(JSON.stringify(kept))}` : ''
  return `${href}${href.includes('?') ? '&' : '?'}_rsc=${build}.${kind[0]}${held.join('')}${slots}`
}

/** Takes the field out of a query, leaving the rest as it was spelt. */
export function splitQuery(search: string): { search: string; field: string | undefined } {
  let field: string | undefined
  const rest = search
    .slice(1)
    .split('&')
    .filter((pair) => {
      if (pair !== '_rsc' && !pair.startsWith('_rsc=')) return true
      field = pair.slice('_rsc='.length)
      return false
    })
    .join('&')
  return { search: rest && `?${rest}`, field }
}

export function parseQuery(field: string): RscQuery {
  const [, build, initial, hashes = '', slots] =
    /^([\w-]*)\.([a-z])([a-z\d]*)(?:\.(.+))?$/.exec(field || '.n') ?? []
  const kind = KINDS.find((name) => name[0] === initial)
  if (build === undefined || !kind || hashes.length % HASH_LENGTH !== 0) {
    throw new QueryError('The _rsc field is malformed.')
  }
  if (hashes.length > MAX_HELD * HASH_LENGTH) {
    throw new QueryError(`The _rsc field lists more than ${MAX_HELD} segments.`)
  }
  const held: string[] = []
  for (let at = 0; at < hashes.length; at += HASH_LENGTH)
    held.push(hashes.slice(at, at + HASH_LENGTH))
  return { build, kind, held, kept: slots === undefined ? undefined : parseKept(slots) }
}

function parseKept(text: string): KeptSlots {
  let kept: unknown
  try {
    kept = JSON.parse(decodeURIComponent(text))
  } catch {
    // Reported below, with every other wrong shape.
  }
  if (!isKeptSlots(kept)) throw new QueryError('The kept slots in the _rsc field are malformed.')
  if (Object.keys(kept).length > MAX_KEPT) {
    throw new QueryError(`The _rsc field lists more than ${MAX_KEPT} kept slots.`)
  }
  return kept
}

export function isKeptSlots(value: unknown): value is KeptSlots {
  return typeof value === 'object' && value !== null && Object.values(value).every(isPlace)
}

export function isPlace(value: unknown): value is Place {
  const { pathname, search, from = '/' } = (value ?? {}) as Record<string, unknown>
  return (
    [pathname, from].every((path) => typeof path === 'string' && path[0] === '/') &&
    typeof search === 'string'
  )
}
