import type { Place } from '../protocol/wire.ts'
import { type Resolution, resolveRoute } from '../render/resolve.ts'
import { requestHeadersOf } from './cookies.ts'
import type { Exchange } from './exchange.ts'
import { within } from './limits.ts'

/** Matches a place and runs its guards. What is rendered after an action is a GET to them. */
export async function resolve(
  exchange: Exchange,
  place: Place,
  nextUrl?: string,
  method = 'GET',
): Promise<Resolution> {
  const { app, request, url, query } = exchange
  exchange.phase = 'guard'
  exchange.locale = place.locale
  const resolving = resolveRoute({
    table: app.routes,
    place,
    // The page behind an interception could not stay, in another locale.
    nextUrl: place.locale === exchange.place.locale ? nextUrl : undefined,
    // Kept slots belong to the screen that was asked for, not to a redirect's target.
    kept: place === exchange.place ? query?.kept : undefined,
    onMatch: (id) => void (exchange.routeId = id),
    // No body: it belongs to the action or handler that runs next.
    requestFor: (asked) =>
      new Request(new URL(app.site.format(asked), url), {
        method,
        signal: request.signal,
        headers: requestHeadersOf(exchange),
      }),
  })
  return within(app.limits, 'renderTime', 'Running the guards', resolving)
}
