import { parseQuery, QueryError, type RscQuery, splitQuery } from '../protocol/query.ts'
import { mapValues } from '../protocol/tree.ts'
import { decode, splitPath } from '../protocol/url.ts'
import { FLIGHT_TYPE, NEXT_URL_HEADER, type Place } from '../protocol/wire.ts'
import type { App, Exchange } from './exchange.ts'
import { publicHost } from './host.ts'
import { HttpError, overLimit } from './limits.ts'
import { appForHost } from './locales.ts'

/** Reads a request's URL, once. Throws the response for one that is malformed or misspelt. */
export function parseRequest(shared: App, request: Request): Exchange {
  let exchange: Exchange | undefined = undefined
  const app = shared.locales
    ? appForHost(shared, publicHost(request), () => exchange?.locale)
    : shared
  const { site, limits } = app
  const url = new URL(request.url)
  if (url.pathname.length + url.search.length > limits.urlLength)
    throw overLimit(414, 'The URL', limits, 'urlLength')
  checkPath(app, url.pathname)

  const { search, field } = splitQuery(url.search)
  if (field !== undefined) url.search = search
  const place = site.parse(url)
  if (!place) throw new HttpError(404, `Not found. This app is served under ${site.href('/')}.`)

  const location = site.format(place)
  if (location !== url.pathname + url.search && isMisspelt(app, url, place, field === undefined))
    throw new HttpError(308, `Moved to ${location}`, { location })
  // A cache that ignores `Vary` must never see a document and Flight under one URL.
  if (field !== undefined && !request.headers.get('accept')?.includes(FLIGHT_TYPE)) {
    throw new HttpError(307, `Moved to ${location}`, { location })
  }

  const query = field === undefined ? undefined : readQuery(app, field, place)
  exchange = {
    app,
    request,
    url,
    place,
    locale: place.locale,
    query,
    phase: 'guard',
    invalidated: [],
  }
  return exchange
}

/** Escapes may be spelt either way, but slashes and a locale's prefix have one spelling. */
function isMisspelt({ site, locales }: App, url: URL, place: Place, isDocument: boolean): boolean {
  const slashes = (href: string): string => href.replace(/\?.*/, '').replace(/[^/]+/g, '.')
  const prefix = locales && splitPath(url.pathname)[splitPath(site.base).length]
  const isDefault = place.locale === locales?.default
  // The default locale's prefix on the root is a choice to remember, which `rootRedirect` sees to.
  if (isDocument && place.pathname === '/' && isDefault && prefix) return false
  return (
    (!isDefault && prefix !== place.locale) || slashes(site.format(place)) !== slashes(url.pathname)
  )
}

function checkPath({ limits }: App, pathname: string): void {
  if (decode(pathname) === undefined)
    throw new HttpError(400, 'The path has a malformed percent escape.')
  // Each part takes two characters at least.
  if (pathname.length > 2 * limits.pathDepth && splitPath(pathname).length > limits.pathDepth)
    throw overLimit(414, "The path's depth", limits, 'pathDepth')
}

function readQuery(app: App, field: string, place: Place): RscQuery {
  try {
    const query = parseQuery(field)
    if (query.build && query.build !== app.build) {
      throw new HttpError(
        409,
        'The app has been updated since this page was loaded. Reload the page to continue.',
      )
    }
    const kept =
      query.kept &&
      mapValues(query.kept, ({ pathname, search, from }) => ({
        ...place,
        pathname: cleanPath(app, pathname),
        search: Object.assign(new URL('http://x'), { search }).search,
        from: from === undefined ? undefined : cleanPath(app, from),
      }))
    return { ...query, kept }
  } catch (error) {
    throw error instanceof QueryError ? new HttpError(400, error.message) : error
  }
}

/** The path that the client says it is on. It chooses an interception, and proves nothing. */
export function nextUrlOf({ app, request, query }: Exchange): string | undefined {
  const header = query && request.headers.get(NEXT_URL_HEADER)
  if (!header?.startsWith('/')) return undefined
  if (header.length > app.limits.urlLength)
    throw overLimit(431, 'The Next-URL header', app.limits, 'urlLength')
  return cleanPath(app, header)
}

/** A path from anywhere but the request line gets the same treatment as the request's own. */
function cleanPath(app: App, path: string): string {
  const url = new URL(`http://x${path}`)
  checkPath(app, url.pathname)
  return app.paths.parse(url)?.pathname ?? '/'
}
