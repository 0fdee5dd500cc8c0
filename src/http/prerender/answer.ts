import type { Resolution } from '../../render/resolve.ts'
import type { Exchange } from '../exchange.ts'
import { flightHeaders } from '../flight-stream.ts'
import { HTML_HEADERS, respond } from '../respond.ts'

/** A browser asks each time. A shared cache may keep a page for five minutes, and so past a deploy. */
const SHARED = 'public, max-age=0, s-maxage=300'

/** Answers from the build's files, with no rendering, if the whole route is static. The guards have run. */
export async function answerStatic(
  exchange: Exchange,
  resolution: Resolution,
): Promise<Response | undefined> {
  const { app, request, place, query } = exchange
  if (
    resolution.type !== 'page' ||
    resolution.refusal ||
    resolution.route.intercepted ||
    query?.kept
  )
    return undefined
  // A stored document's scripts cannot carry this request's nonce.
  const page =
    query || !exchange.nonce ? await app.prerendered?.page(place, app.locales?.default) : undefined
  if (!page) return undefined

  const etag = `"${page.etag}${query ? '-flight' : ''}"`
  const varies = query && resolution.route.varies
  const headers: Record<string, string> = {
    etag,
    'cache-control': resolution.guarded || varies ? 'private, no-cache' : SHARED,
    ...(query ? flightHeaders(varies) : HTML_HEADERS),
  }
  const known = request.headers
    .get('if-none-match')
    ?.split(',')
    .map((tag) => tag.trim().replace(/^W\//, ''))
  if (known?.includes(etag)) return respond(exchange, null, 304, headers)
  return respond(exchange, query ? page.flight : page.html, 200, headers)
}
