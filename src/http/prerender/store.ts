import { locate } from '../../protocol/address.ts'
import { fromBase64 } from '../../protocol/bytes.ts'
import { splitPath } from '../../protocol/url.ts'
import type { Place, Segment } from '../../protocol/wire.ts'

/** What the build stored for one segment, or for one wholly static page. Bytes are in base64. */
export interface Stored {
  flight: string
  html?: string
  etag?: string
}

export interface StaticPage {
  flight: Uint8Array<ArrayBuffer>
  html: Uint8Array<ArrayBuffer>
  etag: string
}

/** What was rendered at build time. Each is read when first asked for. */
export interface Prerendered {
  segment(id: string, place: Place): Promise<Segment> | undefined
  /** Its links depend on which locale the host serves without a prefix. */
  page(place: Place, hostLocale: string | undefined): Promise<StaticPage> | undefined
}

/** Reads Flight on the server, so that a stored segment can go into another response. */
export type DecodeFlight = (stream: ReadableStream<Uint8Array>) => PromiseLike<unknown>

/** A prerendered page is the same for every query. */
export function segmentKey(id: string, place: Place): string {
  return `segment ${locate(id, { ...place, search: '' }).key}`
}

export function pageKey({ pathname, locale = '' }: Place, hostLocale = ''): string {
  return `page ${hostLocale} ${locale}/${splitPath(pathname).map(encodeURIComponent).join('/')}`
}

export function createPrerendered(
  files: ReadonlyMap<string, () => Promise<{ default: Stored }>>,
  decode: DecodeFlight,
): Prerendered {
  const opened = new Map<string, Promise<unknown>>()

  function open<Value>(
    key: string,
    read: (stored: Stored) => Value | PromiseLike<Value>,
  ): Promise<Value> | undefined {
    const load = files.get(key)
    if (load && !opened.has(key)) {
      const value = load().then((file) => read(file.default))
      value.catch(() => opened.delete(key))
      opened.set(key, value)
    }
    return opened.get(key) as Promise<Value> | undefined
  }

  return {
    segment: (id, place) =>
      open(segmentKey(id, place), async ({ flight }) => {
        const stream = new Response(fromBase64(flight)).body as ReadableStream<Uint8Array>
        const { tree } = (await decode(stream)) as {
          tree: { segment: Segment }
        }
        return tree.segment
      }),
    page: (place, hostLocale) =>
      open(pageKey(place, hostLocale), ({ flight, html = '', etag = '' }) => ({
        flight: fromBase64(flight),
        html: fromBase64(html),
        etag,
      })),
  }
}
