import { asRedirect, isNotFound } from '../protocol/signals.ts'
import type { Answer, DocumentAnswer, RouteNode } from '../protocol/wire.ts'
import type { Resolution } from '../render/resolve.ts'
import type { Exchange } from './exchange.ts'
import { renderFlight } from './flight-stream.ts'
import { HttpError } from './limits.ts'
import { renderPage, withFailure } from './render-route.tsx'
import { Abandoned, watchRender } from './render-watch.ts'
import { report } from './report.ts'
import { HTML_HEADERS, passOn, redirectTo, respond } from './respond.ts'

/** A crawler reads the status and the first bytes, and may run no script. */
const CRAWLER =
  /bot\b|bot\/|crawl|spider|slurp|facebookexternalhit|whatsapp|preview|embedly|-google\b|google-/i

/** What a form post without JavaScript has left to show. */
export interface Posted {
  formState?: unknown
  failure?: { error: unknown }
}

export async function answerDocument(
  exchange: Exchange,
  resolution: Exclude<Resolution, { type: 'handler' }>,
  posted?: Posted,
): Promise<Response> {
  const { app, request } = exchange
  const redirect = (href: string, status: number): Response =>
    redirectTo(exchange, href, posted ? 303 : status)
  if (resolution.type === 'response') return passOn(exchange, resolution.response)
  if (resolution.type === 'redirect')
    return redirect(resolution.redirect.href, resolution.redirect.status)
  if (!app.renderHtml)
    throw new HttpError(406, 'This handler has no renderHtml, so it serves only Flight.')

  const page = await renderPage(exchange, resolution, 'missing')
  const answer = documentAnswer(
    exchange,
    posted?.failure ? withFailure(page, posted.failure.error) : page,
  )
  if (posted?.formState) answer.formState = posted.formState

  const controller = new AbortController()
  const { signal } = controller
  const release = watchRender(exchange, (reason) => controller.abort(reason))
  const { body, error } = await app
    .renderHtml(renderFlight(exchange, answer), {
      request,
      nonce: exchange.nonce,
      signal,
      complete: !!posted || CRAWLER.test(request.headers.get('user-agent') ?? ''),
      onError: (thrown) => (signal.reason instanceof Abandoned ? '' : report(exchange, thrown)),
      onEnd: release,
    })
    .catch((failure: unknown) => {
      release()
      throw failure
    })
  if (!body) release()
  const moved = asRedirect(error)
  if (moved) return redirect(moved.href, moved.status)

  const failed = resolution.refusal?.status === 500 || (!!error && !isNotFound(error))
  const status = failed ? 500 : error || resolution.refusal ? 404 : 200
  return respond(exchange, body ?? null, status, {
    ...HTML_HEADERS,
    ...(status === 500 && { 'cache-control': 'private, no-store' }),
  })
}

function documentAnswer(
  { app, place }: Exchange,
  page: Answer & { tree: RouteNode },
): DocumentAnswer {
  const { site, build, basePath, trailingSlash, locales } = app
  return {
    ...page,
    url: site.format(place),
    build,
    ...(basePath && { basePath }),
    ...(trailingSlash && { trailingSlash }),
    ...(locales && { locales }),
  }
}
