import { parse } from 'cookie-es'
import { findLocale, LOCALE_COOKIE, localeCookie, type Locales } from '../protocol/locales.ts'
import { createSite } from '../protocol/site.ts'
import type { App, Exchange } from './exchange.ts'
import { respond } from './respond.ts'

/** The app as one host serves it: that host's own locale has no prefix, and hrefs keep the `current` one. */
export function appForHost(app: App, host: string, current: () => string | undefined): App {
  if (!app.locales) return app
  const own = Object.entries(app.locales.domains ?? {}).find(
    ([, domain]) => domain === host.toLowerCase(),
  )?.[0]
  const locales = { ...app.locales, default: own ?? app.locales.default }
  return {
    ...app,
    locales,
    negotiates: locales.default === app.locales.default,
    site: createSite({ ...app, locales }, current),
  }
}

/** Where a document request for the root has to go first, if anywhere. */
export function rootRedirect(exchange: Exchange): Response | undefined {
  const { app, request, url, place } = exchange
  const { locales, site } = app
  if (!locales || place.pathname !== '/' || place.locale !== locales.default) return undefined
  const headers = (exchange.responseHeaders ??= new Headers())
  const redirect = (location: string): Response => respond(exchange, null, 307, { location })

  // `/en` is how a link asks for the default locale's root, whatever the browser prefers.
  if (url.pathname !== site.format({ ...place, search: '' })) {
    headers.append('set-cookie', localeCookie(locales.default))
    return redirect(site.format(place))
  }
  if (!app.negotiates) return undefined
  headers.append('vary', 'Cookie, Accept-Language')
  const preferred = preferredLocale(locales, request.headers)
  return preferred === locales.default
    ? undefined
    : redirect(site.href(`/${place.search}`, preferred))
}

function preferredLocale(locales: Locales, headers: Headers): string {
  const chosen = findLocale(locales, parse(headers.get('cookie') ?? '')[LOCALE_COOKIE])
  if (chosen) return chosen
  const wishes = (headers.get('accept-language') ?? '')
    .split(',')
    .map((wish) => ({
      tag: wish.replace(/;.*/s, '').trim(),
      quality: Number(/;\s*q=([\d.]+)/i.exec(wish)?.[1] ?? 1),
    }))
    .filter(({ quality }) => quality > 0)
    .toSorted((a, b) => b.quality - a.quality)

  for (const { tag } of wishes) {
    // From region to language, and failing that to another region of that language.
    const parts = tag.toLowerCase().split('-', 8)
    const found =
      parts
        .map((_, index) => findLocale(locales, parts.slice(0, parts.length - index).join('-')))
        .find(Boolean) ??
      locales.supported.find((locale) => locale.toLowerCase().startsWith(`${parts[0]}-`))
    if (found) return found
  }
  return locales.default
}
