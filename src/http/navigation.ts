import { redirectLoop } from '../protocol/signals.ts'
import { decode, parseTarget } from '../protocol/url.ts'
import { type Answer, MAX_REDIRECTS } from '../protocol/wire.ts'
import type { Resolution } from '../render/resolve.ts'
import type { Exchange } from './exchange.ts'
import { flightResponse } from './flight-stream.ts'
import { resolve } from './guards.ts'
import { nextUrlOf } from './parse-request.ts'
import { renderPage } from './render-route.tsx'
import { locationOf, passOn, respond } from './respond.ts'

/** Answers a navigation or a prefetch with Flight. Anything else makes the client load a document. */
export async function answerNavigation(
  exchange: Exchange,
  resolution: Resolution,
): Promise<Response> {
  const kind = exchange.query?.kind
  if (resolution.type === 'page') {
    // A guard's error is thrown, and so reported, by the page that stands in. A shell has no page.
    const scope = kind === 'shell' && resolution.refusal?.status !== 500 ? 'shell' : 'missing'
    return flightResponse(exchange, await renderPage(exchange, resolution, scope))
  }
  const href = redirectOf(exchange, resolution)
  if (href !== undefined && kind === 'navigate')
    return flightResponse(exchange, await followRedirect(exchange, href))
  // A route handler does not run for this request: the document load that follows will run it.
  return resolution.type === 'response'
    ? passOn(exchange, resolution.response)
    : respond(exchange, null, 204, {})
}

/** Where a guard sends the user, as the browser spells it. */
export function redirectOf(exchange: Exchange, resolution: Resolution): string | undefined {
  if (resolution.type === 'redirect') return exchange.app.site.href(resolution.redirect.href)
  if (resolution.type !== 'response') return undefined
  const { status, headers } = resolution.response
  const location = status >= 300 && status < 400 ? headers.get('location') : null
  if (location === null) return undefined
  for (const cookie of headers.getSetCookie())
    (exchange.responseHeaders ??= new Headers()).append('set-cookie', cookie)
  return location
}

/** Renders a redirect's target in the same response, through the target's own guards, where it is a page. */
export async function followRedirect(exchange: Exchange, first: string): Promise<Answer> {
  const { app, url } = exchange
  let target = url
  let href: string | undefined = first
  for (let hops = 0; hops < MAX_REDIRECTS; hops++) {
    target = parseTarget(href, target)
    const place = target.origin === url.origin ? app.site.parse(target) : undefined
    if (!place || decode(target.pathname) === undefined) return { url: locationOf(target, url) }
    const location = app.site.format(place) + target.hash
    const resolution = await resolve(exchange, place, nextUrlOf(exchange))
    if (resolution.type === 'page')
      return { ...(await renderPage(exchange, resolution, 'missing')), url: location }
    href = redirectOf(exchange, resolution)
    if (href === undefined) return { url: location }
  }
  return { failure: redirectLoop(href).message }
}
