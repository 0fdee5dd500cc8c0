import { USES_LOCALES, USES_SELECTION, USES_SLOTS } from './features.ts'
import { splitPath } from './url.ts'
import type { Place } from './wire.ts'

/** A route's params, decoded. A catch-all is an array. */
export type Params = Record<string, string | string[] | undefined>

export type BoundaryKind = 'loading' | 'error' | 'global-error' | 'not-found'
export type SegmentKind = 'layout' | 'template' | 'page' | 'default' | BoundaryKind

/** A route file bound to a URL. Client and server derive it alike, so it never crosses the wire. */
export interface Address {
  id: string
  kind: SegmentKind
  key: string
  params: Params
  /** The part of the path that the file's folders cover. */
  parts: string[]
  /** One name for each folder that is part of the URL. */
  steps: string[]
}

export const INTERCEPT_MARKER = /^(\(\.{1,3}\))+/

/** How many URL levels lead to an interception's target, from a folder `depth` levels down. */
export function interceptDepth(marker: string, depth: number): number {
  return marker === '(...)' ? 0 : depth - marker.split('(..)').length + 1
}

export function isBoundary(kind: string): boolean {
  return /loading|error|not-found/.test(kind)
}

export function kindOf(id: string): SegmentKind {
  return id.slice(id.lastIndexOf('/') + 1) as SegmentKind
}

export function locate(id: string, place: Place): Address {
  const kind = kindOf(id)
  const params: Params = {}
  const steps: string[] = []
  // Folders above an interception's marker belong to the page that it opened from.
  let parts = splitPath(place.from ?? place.pathname)
  let depth = 0
  let end: number | undefined = 0
  let key = ''

  for (const folder of id.split('/').slice(0, -1)) {
    const marker = USES_SLOTS && INTERCEPT_MARKER.exec(folder)?.[0]
    const name = marker ? folder.slice(marker.length) : folder
    if (marker) {
      parts = splitPath(place.pathname)
      depth = interceptDepth(marker, depth)
    }
    key += folder
    if (!/^@|^\(.*\)$/.test(name)) {
      const [, rest, param] = /^\[+(\.{3})?(.+?)\]+$/.exec(name) ?? []
      // A catch-all is one level to an interception's marker, however many parts it takes.
      end = rest ? undefined : depth + 1
      const values = parts.slice(depth++, end)
      if (values.length > 0) {
        if (USES_SELECTION) steps.push(values.join('/'))
        if (param) {
          params[param] = rest ? values : values[0]
          key += `=${values.map(encodeURIComponent).join()}`
        }
      }
    }
    key += '/'
  }

  // A boundary is given no params, so all URLs share it.
  key = isBoundary(kind) ? id : key + kind + (kind === 'page' ? place.search : '')
  if (USES_LOCALES && place.locale) key = `${place.locale}:${key}`
  return { id, kind, key, params, parts: parts.slice(0, end), steps }
}

export const HASH_LENGTH = 6

/** FNV-1a in base 36. A collision only costs a second request. */
export function hash(text: string): string {
  let value = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193)
  }
  return (value >>> 1).toString(36).padStart(HASH_LENGTH, '0')
}

/** Three characters: countless names share each value, so it rules a name out without spelling one. */
export function nameHash(name: string): string {
  return hash(name).slice(-3)
}
