import { pipeline, Readable } from 'node:stream'
import type { ReadableStream as WebStream } from 'node:stream/web'
import { constants, createGzip, gzipSync } from 'node:zlib'

/** A response as Node writes it. Making a `Headers` of it costs as much as matching its route. */
export interface Outgoing {
  headers: Map<string, string | string[]>
  body: string | ArrayBufferView | ReadableStream | Readable | null | undefined
}

const COMPRESSIBLE =
  /^text\/(?!event-stream)|^application\/(\S+\+)?(json|xml|javascript)\b|^image\/svg/

/** Up to this length, handing a body to zlib's threads takes longer than compressing it here. */
const INLINE_LENGTH = 64 * 1024

function acceptsGzip(header: string | null): boolean {
  const [match, quality = '1'] = /(?:^|,)\s*gzip\s*(?:;\s*q=([\d.]+))?/i.exec(header ?? '') ?? []
  return match !== undefined && Number(quality) > 0
}

export function compress(request: Request, response: Outgoing): void {
  const { headers, body } = response
  const header = (name: string): string => String(headers.get(name) ?? '')
  const eligible =
    COMPRESSIBLE.test(header('content-type')) &&
    !headers.has('content-encoding') &&
    !headers.has('content-range') &&
    !header('cache-control').includes('no-transform')
  if (!eligible) return
  headers.set('vary', `${header('vary')}${headers.has('vary') ? ', ' : ''}Accept-Encoding`)
  if (!body || !acceptsGzip(request.headers.get('accept-encoding'))) return

  headers.set('content-encoding', 'gzip')
  headers.delete('content-length')
  if (header('etag').startsWith('"')) headers.set('etag', `W/${header('etag')}`)
  response.body = gzip(body)
}

function gzip(body: NonNullable<Outgoing['body']>): Outgoing['body'] {
  if (typeof body === 'string')
    return body.length > INLINE_LENGTH ? createGzip().end(body) : gzipSync(body)
  if (ArrayBuffer.isView(body)) {
    const bytes = Buffer.from(body.buffer, body.byteOffset, body.byteLength)
    return bytes.length > INLINE_LENGTH ? createGzip().end(bytes) : gzipSync(bytes)
  }
  // Flushed after each chunk, what is streamed still arrives as it is written.
  const stream = createGzip({ flush: constants.Z_SYNC_FLUSH })
  const source = body instanceof Readable ? body : Readable.fromWeb(body as WebStream)
  // A failure on either side destroys both, which is all that is left to do.
  return pipeline(source, stream, () => {})
}
