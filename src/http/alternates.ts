import type { Head, HeadTag } from '../protocol/head.ts'
import type { Place, Segment } from '../protocol/wire.ts'
import { lazily } from '../render/lazily.ts'
import type { Exchange } from './exchange.ts'
import { publicHost } from './host.ts'

/** A page's segment with an `hreflang` link for each locale. A build knows no origin but the domains. */
export function withAlternates(exchange: Exchange, segment: Segment, place: Place): Segment {
  const { app, request, url, buildErrors } = exchange
  const { locales } = app
  if (!locales) return segment
  const secure =
    !!buildErrors || (request.headers.get('x-forwarded-proto') ?? url.protocol).startsWith('https')
  const origin = (host: string): string => `${secure ? 'https' : 'http'}://${host}`
  const here = buildErrors ? '' : origin(publicHost(request))

  const hrefOf = (locale: string): string => {
    const domain = locales.domains?.[locale]
    return (
      (domain ? origin(domain) : here) +
      app.site.format({ ...place, search: '', locale: domain ? undefined : locale })
    )
  }
  const alternates: HeadTag[] = locales.supported.map((locale) => ({
    rel: 'alternate',
    hreflang: locale,
    href: hrefOf(locale),
  }))
  const add = (head: Head | undefined): Head => ({ ...head, tags: { ...head?.tags, alternates } })
  const { head } = segment
  return {
    ...segment,
    head: head && 'then' in head ? lazily(async () => add(await head)) : add(head),
  }
}
