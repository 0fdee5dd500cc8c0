import { USES_BASE, USES_LOCALES } from './features.ts'
import { findLocale, type Locales } from './locales.ts'
import { isRooted, parseTarget } from './url.ts'
import type { Place } from './wire.ts'

export interface SiteOptions {
  /** The path that the app is served under, such as `/docs`. Hrefs leave it out. */
  basePath?: string
  /** Whether paths end in a slash. The other spelling is redirected. */
  trailingSlash?: boolean
  /** Routes by a path prefix or by domain, with no `[locale]` folder. */
  locales?: Locales
}

/** Translates between the browser's URLs and the app's. */
export interface Site {
  /** The base path, with no closing slash. */
  base: string
  /** Undefined for a URL outside the base path. */
  parse(url: URL): Place | undefined
  /**
   * The browser's spelling of an href from the app's root, in the `wanted` locale or else the
   * `current` one. Any other href comes back unchanged.
   */
  href(href: string, wanted?: string | false, current?: string): string
  /** The browser's path and query for a place. */
  format(place: Place): string
  /** Resolves an href against the current URL. */
  resolve(href: string, base: URL, locale?: string | false): URL
}

export function createSite(options: SiteOptions, currentLocale?: () => string | undefined): Site {
  const basePath = (USES_BASE && options.basePath) || ''
  const locales = USES_LOCALES ? options.locales : undefined
  if (USES_BASE && !/^(\/[^/?#]+)*\/?$/.test(basePath)) {
    throw new Error(`basePath must be a path such as "/docs", not "${basePath}".`)
  }
  const base = USES_BASE
    ? cleanPath(new URL(`http://x${basePath}`).pathname).replace(/\/$/, '')
    : ''

  function spell(pathname: string): string {
    const bare = pathname.replace(/\/$/, '')
    return USES_BASE && options.trailingSlash && !/\.\w+$/.test(bare) ? `${bare}/` : bare || '/'
  }

  function localized(
    config: Locales,
    path: string,
    wanted: string | undefined,
    current = currentLocale?.(),
  ): string {
    const locale = wanted === undefined ? current : findLocale(config, wanted)
    if (wanted !== undefined && !locale)
      throw new TypeError(`The locale "${wanted}" is not one of: ${config.supported.join(', ')}.`)
    if (!locale || findLocale(config, path.split('/')[1])) return spell(base + path)
    const switching = locale !== current
    const domain = switching && locale !== config.default && config.domains?.[locale]
    // The bare root would choose a locale by itself.
    const bare = (!!domain || locale === config.default) && !(switching && path === '/')
    return (domain ? `//${domain}` : '') + spell(base + (bare ? '' : `/${locale}`) + path)
  }

  const href: Site['href'] = (target, wanted, current) =>
    isRooted(target)
      ? target.replace(/^[^?#]*/, (path) =>
          locales && wanted !== false
            ? localized(locales, path, wanted, current)
            : spell(base + path),
        )
      : target

  return {
    base,
    href,
    parse(url) {
      const path = cleanPath(url.pathname)
      if (USES_BASE && !`${path}/`.startsWith(`${base}/`)) return undefined
      const place = {
        pathname: spell(USES_BASE ? path.slice(base.length) : path),
        search: url.search,
      }
      if (!locales) return place
      const prefix = findLocale(locales, place.pathname.split('/')[1])
      const pathname = spell(place.pathname.slice(prefix ? prefix.length + 1 : 0))
      return { ...place, pathname, locale: prefix ?? locales.default }
    },
    format: ({ pathname, search, locale }) =>
      spell(
        base +
          (USES_LOCALES && locale && locale !== locales?.default ? `/${locale}` : '') +
          pathname,
      ) + search,
    resolve: (target, from, locale) => parseTarget(href(target, locale), from),
  }
}

/**
 * Gives each path one spelling, so that code that compares paths sees what the matcher sees, and
 * so that no path begins with `//` and reads as another origin.
 */
function cleanPath(pathname: string): string {
  return pathname.replace(/\/+/g, '/').replace(/%[\da-f]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16))
    return /[\w.~-]/.test(character) ? character : escape.toUpperCase()
  })
}
