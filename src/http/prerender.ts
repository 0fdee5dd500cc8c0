import { isBoundary, kindOf } from '../protocol/address.ts'
import { toBase64 } from '../protocol/bytes.ts'
import type { Rendered } from '../protocol/prerendered.ts'
import { asRedirect, isNotFound } from '../protocol/signals.ts'
import { filesOf, type Visit, visitOf } from '../protocol/tree.ts'
import type { Place, RouteNode } from '../protocol/wire.ts'
import { asElement, renderSegment } from '../render/segment.tsx'
import { bindFile } from '../render/tree.ts'
import { chainTo, treeOfChain } from '../routes/build-tree.ts'
import { RouteError, type RouteFile } from '../routes/grammar.ts'
import { matchRefusal, matchRoute } from '../routes/match.ts'
import { answerDocument } from './document.ts'
import { type App, type Exchange, runExchange } from './exchange.ts'
import { flightResponse } from './flight-stream.ts'
import { createApp } from './handler.ts'
import { appForHost } from './locales.ts'
import type { HandlerOptions } from './options.ts'
import {
  createPrerendered,
  type DecodeFlight,
  pageKey,
  segmentKey,
  type Stored,
} from './prerendered.ts'
import { type Page, renderPage } from './render-route.tsx'
import { staticPaths } from './static-paths.ts'

/** Renders the segments that ask for it, or `everything`, and then each page that has no other kind. */
export async function prerender(
  options: HandlerOptions,
  decode: DecodeFlight,
  everything: boolean,
): Promise<Rendered> {
  const stored = new Map<string, () => Promise<{ default: Stored }>>()
  const app = createApp({ ...options, prerendered: createPrerendered(stored, decode) })
  const { routes: table } = app
  const result: Rendered = { segments: [], pages: [] }
  const outcomes = new Map<string, boolean>()

  async function asks(id: string): Promise<boolean> {
    const module = table.files.has(id) ? await table.load(id) : {}
    const value = 'prerender' in module ? module.prerender : false
    if (typeof value !== 'boolean')
      throw new RouteError([table.label(id)], 'exports "prerender", which must be true or false.')
    return value || everything
  }

  /** False if the segment has to be rendered for each request after all. */
  async function store(file: Visit, required: boolean): Promise<boolean> {
    const key = segmentKey(file.node.id, file.place)
    if (!outcomes.has(key)) {
      const flight = await renderAlone(app, file, required, everything)
      outcomes.set(key, flight !== undefined)
      if (flight !== undefined) stored.set(key, async () => ({ default: { flight } }))
      if (flight !== undefined && required) result.segments.push({ key, flight })
    }
    return outcomes.get(key) === true
  }

  /** Boundaries and built-in files go along with the rest of a route. */
  async function storeAll(tree: RouteNode, place: Place): Promise<boolean> {
    const files = filesOf(tree, place)
    const asked = await Promise.all(files.map(({ node }) => asks(node.id)))
    const follows = ({ node: { id } }: Visit): boolean =>
      isBoundary(kindOf(id)) || !table.files.has(id)
    let whole = files.every((file, index) => asked[index] || follows(file))
    for (const [index, file] of files.entries()) {
      if (asked[index] || whole) whole = (await store(file, !!asked[index])) && whole
    }
    return whole
  }

  async function storePlace(file: RouteFile, place: Place): Promise<void> {
    if (file.kind !== 'page') {
      const own = filesOf(
        treeOfChain(table, chainTo(table, file.dirs, `${file.dirs.at(-1)}page`)),
        place,
      )
      await store(
        own.find(({ node }) => node.id === file.id) ?? visitOf({ id: file.id }, place, false),
        true,
      )
      return
    }
    const match = matchRoute(table, place)
    const hosted = hostOf(app, place)
    const key = pageKey(place, hosted.locales?.default)
    if (match.type !== 'page' || outcomes.has(key)) return
    outcomes.set(key, true)
    if (!(await storeAll(match.route.tree, place))) return
    // With no pattern to learn from, each link asks, and gets its whole page.
    const { open: _, ...route } = match.route
    const page: Page = { type: 'page', route, place }
    const html = await renderWhole(hosted, match.id, place, (exchange) =>
      answerDocument(exchange, page),
    )
    const flight = await renderWhole(hosted, match.id, place, async (exchange) =>
      flightResponse(exchange, await renderPage(exchange, page, 'missing')),
    )
    result.pages.push({ key, id: match.id, href: hosted.site.format(place), html, flight })
  }

  for (const file of table.files.values()) {
    // In a static site, the pages bring along all that they need.
    const candidate = everything
      ? file.kind === 'page'
      : file.kind !== 'guard' && file.kind !== 'route'
    if (!candidate || file.interception || !(await asks(file.id))) continue
    for (const path of await staticPaths(table, file)) {
      for (const place of placesOf(app, path)) await storePlace(file, place)
    }
  }

  const [home] = placesOf(app, '/')
  if (everything && home) {
    const { tree } = matchRefusal(table, [''], 'not-found', home)
    await storeAll(tree, home)
    const page: Page = { type: 'page', route: { tree }, place: home, refusal: { status: 404 } }
    result.notFound = await renderWhole(app, 'not-found', home, (exchange) =>
      answerDocument(exchange, page),
    )
  }
  return result
}

/** A path in each locale, the default first. */
function placesOf({ locales, paths }: App, path: string): Place[] {
  const place = paths.parse(new URL(path, 'http://localhost')) as Place
  return locales
    ? [...new Set([locales.default, ...locales.supported])].map((locale) => ({ ...place, locale }))
    : [place]
}

function hostOf(app: App, { locale }: Place): App {
  return appForHost(app, app.locales?.domains?.[locale ?? ''] ?? '', () => locale)
}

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

async function renderAlone(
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

async function renderWhole(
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
