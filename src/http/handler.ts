import { resolveLimits } from '../protocol/limits.ts'
import { checkLocales } from '../protocol/locales.ts'
import { createSite } from '../protocol/site.ts'
import { ACTION_HEADER } from '../protocol/wire.ts'
import { answerAction, answerFormPost } from './actions/answer.ts'
import { checkCaller } from './actions/checks.ts'
import { answerDocument } from './document.ts'
import { type App, type Exchange, runExchange } from './exchange.ts'
import { resolve } from './guards.ts'
import { HttpError } from './limits.ts'
import { rootRedirect } from './locales.ts'
import { answerNavigation } from './navigation.ts'
import type { HandlerOptions } from './options.ts'
import { nextUrlOf, parseRequest } from './parse-request.ts'
import { answerStatic } from './prerender/answer.ts'
import { report } from './report.ts'
import { refuse } from './respond.ts'
import { isFormPost, runRouteHandler } from './route-handler.ts'

/** Makes the function that answers every request of an app: documents, navigations, actions and route handlers. */
export function createHandler(options: HandlerOptions): (request: Request) => Promise<Response> {
  const app = createApp(options)
  return async (request) => {
    const response = await answer(app, request)
    if (request.method !== 'HEAD' || !response.body) return response
    response.body.cancel().catch(() => {})
    return new Response(null, response)
  }
}

export function createApp(options: HandlerOptions): App {
  const { routes, flight, build = '0' } = options
  if (!routes?.files) throw new TypeError('createHandler() needs routes from defineRoutes().')
  if (!flight?.renderToReadableStream)
    throw new TypeError('createHandler() needs flight.renderToReadableStream.')
  if (!/^[\w-]+$/.test(build))
    throw new TypeError(`The build "${build}" may hold only letters, digits, _ and -.`)
  if (options.locales) checkLocales(options.locales)
  return {
    ...options,
    build,
    site: createSite(options),
    paths: createSite({ trailingSlash: options.trailingSlash }),
    limits: resolveLimits(options.limits),
  }
}

async function answer(app: App, request: Request): Promise<Response> {
  let exchange: Exchange | undefined
  try {
    const current = (exchange = parseRequest(app, request))
    return await runExchange(current, () => dispatch(current))
  } catch (error) {
    if (error instanceof HttpError && error.status < 500) return refuse(exchange, error)
    if (request.signal.aborted) return refuse(exchange, new HttpError(499, 'The client has gone.'))
    const digest = report(exchange ?? { app, request }, error)
    if (error instanceof HttpError) return refuse(exchange, error)
    const detail =
      process.env.NODE_ENV !== 'production' && error instanceof Error ? `\n\n${error.stack}` : ''
    return refuse(
      exchange,
      new HttpError(500, `The server could not answer. Reference: ${digest}${detail}`),
    )
  }
}

async function dispatch(exchange: Exchange): Promise<Response> {
  const { app, request, place, query } = exchange
  const actionHeader = request.headers.get(ACTION_HEADER)
  if (actionHeader !== null || query?.kind === 'action')
    return answerAction(exchange, actionHeader ?? '')

  const reads = request.method === 'GET' || request.method === 'HEAD'
  // Any other method gets a document, which has to hold every segment.
  if (!reads) exchange.query = undefined
  const moved = reads && !query && rootRedirect(exchange)
  if (moved) return moved
  const resolution = await resolve(exchange, place, nextUrlOf(exchange), request.method)
  const stored = reads && app.prerendered && (await answerStatic(exchange, resolution))
  if (stored) return stored
  if (reads && query) return answerNavigation(exchange, resolution)
  if (resolution.type === 'handler') return runRouteHandler(exchange, resolution.id)

  if (isFormPost(request)) {
    checkCaller(exchange)
    return answerFormPost(exchange, resolution)
  }
  if (reads || resolution.type !== 'page' || resolution.refusal)
    return answerDocument(exchange, resolution)
  throw new HttpError(405, `A page does not take this ${request.method} request.`, {
    allow: 'GET, HEAD',
  })
}
