import { isHttp } from '../protocol/url.ts'
import type { Exchange } from './exchange.ts'
import type { HttpError } from './limits.ts'

const PRIVATE = 'private, no-store'

export const HTML_HEADERS = { 'content-type': 'text/html; charset=utf-8' }

export function writableHeaders(exchange: Exchange, action: string): Headers {
  if (exchange.phase === 'render') {
    throw new Error(
      `${action} is too late while rendering. Do it in a guard, an action or a route handler.`,
    )
  }
  return (exchange.responseHeaders ??= new Headers())
}

/** A response with the headers that the app has set. The router's own win, except `Vary`, which adds up. */
export function respond(
  exchange: Pick<Exchange, 'responseHeaders'>,
  body: BodyInit | null,
  status: number,
  own: Record<string, string>,
): Response {
  if (!exchange.responseHeaders)
    return new Response(body, { status, headers: { 'cache-control': PRIVATE, ...own } })
  return new Response(body, { status, headers: merge(exchange, Object.entries(own)) })
}

/** A response that the app has made, with the headers that it set elsewhere. */
export function passOn(exchange: Exchange, response: Response): Response {
  const { body, status, statusText, headers } = response
  if (status < 200) return response
  return new Response(body, { status, statusText, headers: merge(exchange, headers) })
}

function merge(
  { responseHeaders }: Pick<Exchange, 'responseHeaders'>,
  own: Iterable<[string, string]>,
): Headers {
  const headers = new Headers(responseHeaders)
  for (const [name, value] of own)
    headers[name === 'vary' || name === 'set-cookie' ? 'append' : 'set'](name, value)
  // No shared cache may hand one user's cookie to another, nor be trusted to vary on `Next-URL`.
  const personal = headers.has('set-cookie') || /next-url/i.test(headers.get('vary') ?? '')
  const given = headers.get('cache-control')
  if (given === null || (personal && !/private|no-store/.test(given)))
    headers.set('cache-control', PRIVATE)
  return headers
}

/** What a guard has set, such as a renewed session or a CORS header, goes with a refusal too. */
export function refuse(
  exchange: Exchange | undefined,
  { message, status, headers }: HttpError,
): Response {
  return respond(exchange ?? {}, message, status, {
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
    'cache-control': PRIVATE,
    ...headers,
  })
}

/** A URL as a `Location`: a path on this origin, whose public name a proxy may hide, and whole elsewhere. */
export function locationOf(target: URL, here: URL): string {
  if (!isHttp(target) || target.origin !== here.origin) return target.href
  return target.href
    .slice(target.href.indexOf('/', target.protocol.length + 2))
    .replace(/^\/+/, '/')
}

export function redirectTo(exchange: Exchange, href: string, status: number): Response {
  const { app, url } = exchange
  return respond(exchange, null, status, { location: locationOf(app.site.resolve(href, url), url) })
}
