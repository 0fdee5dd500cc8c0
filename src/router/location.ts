import { USES_CREATE_ROUTER, USES_LOCALES, USES_SLOTS } from '../protocol/features.ts'
import type { Place } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import type { NavigationInfo, NavigationKind } from './events.ts'
import type { NavigateOptions } from './navigation.ts'

/** Undefined for a URL that this router does not serve. */
export function placeOf({ site, screen }: Core, url: URL): Place | undefined {
  const here = screen.url
  return url.protocol === here.protocol && url.host === here.host ? site.parse(url) : undefined
}

/** Undefined for an href that is the browser's business. */
export function placeOfHref(
  core: Core,
  href: string,
  locale?: string | false,
  base = core.history.read().url,
): Place | undefined {
  const text = core.site.href(href, locale)
  return URL.canParse(text, base) ? placeOf(core, new URL(text, base)) : undefined
}

/** An href as its attribute spells it. */
export function attributeOf(
  core: Core,
  href: string,
  locale: string | false | undefined,
  currentLocale: string | undefined,
): string {
  const text = core.site.href(href, locale, currentLocale)
  return USES_CREATE_ROUTER ? (core.history.href?.(text) ?? text) : text
}

/** The path that a navigation may be intercepted from: the page's, even while a modal covers it. */
export function nextUrlOf(core: Core, target: Place, options: NavigateOptions): string | undefined {
  if (!USES_SLOTS || options.intercept === false) return undefined
  const { locale, from, pathname } = core.screen.place
  // The page behind an interception could not stay, in another locale.
  return USES_LOCALES && target.locale !== locale ? undefined : (from ?? pathname)
}

/** The screen's place with the query that the URL has now, which a shallow navigation may have changed. */
export function livePlace(core: Core): Place {
  const { place, url } = core.screen
  return placeOf(core, url)?.pathname === place.pathname ? { ...place, search: url.search } : place
}

/** A URL as the app spells it. */
export function appHref(core: Core, url: URL): string {
  const place = placeOf(core, url)
  return place ? place.pathname + url.search + url.hash : url.href
}

export function describe(core: Core, kind: NavigationKind, url: URL): NavigationInfo {
  return { kind, from: appHref(core, core.screen.url), to: appHref(core, url) }
}
