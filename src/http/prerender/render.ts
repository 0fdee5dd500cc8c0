import { toBase64 } from '../../protocol/bytes.ts'
import { asRedirect, isNotFound } from '../../protocol/signals.ts'
import type { Visit } from '../../protocol/tree.ts'
import type { Place } from '../../protocol/wire.ts'
import { asElement, renderSegment } from '../../render/segment.tsx'
import { bindFile } from '../../render/tree.ts'
import { RouteError } from '../../routes/grammar.ts'
import { type App, type Exchange, runExchange } from '../exchange.ts'
import { flightResponse } from '../flight-stream.ts'

/** Runs `work` as a request that nobody has made, and collects what it throws. */
async function attempt(
  app: App,
  id: string,
  place: Place,
  work: (exchange: Exchange) => Promise<Response>,
): Promise<{ body: string; errors: unknown[] }> {
  const url = new URL(app.site.format(place), 'http://localhost')
  const errors: unknown[] = []
  const exchange: Exchange = {
    app: { ...app, onError: () => {} },
    // A crawler gets a document that is complete.
    request: new Request(url, { headers: { 'user-agent': 'prerender crawler' } }),
    url,
    place,
    locale: place.locale,
    query: undefined,
    phase: 'render',
    routeId: id,
    invalidated: [],
    buildErrors: errors,
  }
  const response = await runExchange(exchange, () => work(exchange))
  const bytes = new Uint8Array(await response.arrayBuffer())
  return { body: toBase64(bytes), errors }
}

export async function renderAlone(
  app: App,
  file: Visit,
  required: boolean,
  everything: boolean,
): Promise<string | undefined> {
  const { id } = file.node
  const { body, errors } = await attempt(app, id, file.place, async (exchange) => {
    const bound = await bindFile(app.routes, file, { document: true })
    const segment = { ...renderSegment(bound, asElement), prerendered: true }
    return flightResponse(exchange, { tree: { id, segment } })
  })
  // A server can still answer with a true 404 or redirect. Files can only be absent.
  const failure = errors.filter((error) => !isNotFound(error) && (everything || !asRedirect(error)))
  if (required && failure.length > 0) throw buildError(app, id, file.place, failure[0])
  return errors.length === 0 ? body : undefined
}

export async function renderWhole(
  app: App,
  id: string,
  place: Place,
  work: (exchange: Exchange) => Promise<Response>,
): Promise<string> {
  let status = 0
  const { body, errors } = await attempt(app, id, place, async (exchange) => {
    const response = await work(exchange)
    status = response.status
    return response
  })
  if (status !== 200 && !(status === 404 && id === 'not-found'))
    throw buildError(app, id, place, errors[0])
  return body
}

function buildError({ routes, site }: App, id: string, place: Place, cause: unknown): Error {
  const reason = asRedirect(cause)
    ? 'It redirects, which a file cannot.'
    : cause instanceof Error
      ? cause.message
      : String(cause)
  return Object.assign(
    new RouteError(
      [routes.label(id)],
      `could not be prerendered for ${site.format(place)}. ${reason}`,
    ),
    { cause },
  )
}
