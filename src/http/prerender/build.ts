import { isBoundary, kindOf } from '../../protocol/address.ts'
import type { Rendered } from '../../protocol/prerendered.ts'
import { filesOf, type Visit, visitOf } from '../../protocol/tree.ts'
import type { Place, RouteNode } from '../../protocol/wire.ts'
import { chainTo, treeOfChain } from '../../routes/build-tree.ts'
import { RouteError, type RouteFile } from '../../routes/grammar.ts'
import { matchRefusal, matchRoute } from '../../routes/match.ts'
import { answerDocument } from '../document.ts'
import type { App } from '../exchange.ts'
import { flightResponse } from '../flight-stream.ts'
import { createApp } from '../handler.ts'
import { appForHost } from '../locales.ts'
import type { HandlerOptions } from '../options.ts'
import { type Page, renderPage } from '../render-route.tsx'
import { staticPaths } from './paths.ts'
import { renderAlone, renderWhole } from './render.ts'
import { createPrerendered, type DecodeFlight, pageKey, segmentKey, type Stored } from './store.ts'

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
