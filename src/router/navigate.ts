import { USES_LOCALES } from '../protocol/features.ts'
import { samePlace } from '../protocol/tree.ts'
import { isHttp } from '../protocol/url.ts'
import type { Place } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import { nextUrlOf, placeOf } from './location.ts'
import {
  type Intent,
  type NavigateOptions,
  type NavigationHandle,
  settledHandle,
} from './navigation.ts'
import { begin } from './navigator.ts'
import { inStep } from './stage.ts'

export interface NavigateRequest extends NavigateOptions {
  replace?: boolean
  soft?: boolean
  link?: unknown
}

/** Sets off for a URL that the app asked for, unless it is the browser's or a blocker objects. */
export function navigate(core: Core, href: string, request: NavigateRequest): NavigationHandle {
  const { site, history, screen } = core
  const target = site.resolve(href, history.read().url, request.locale)
  const place = placeOf(core, target)
  if (!place) {
    const left = history.leave(target, !!request.replace && isHttp(target))
    return settledHandle(left ? 'document' : 'failed')
  }

  const hash = /#.*/.exec(target.href)?.[0] ?? ''
  const onlyHash = !!hash && samePlace(place, placeOf(core, screen.url) as Place)
  const intent: Intent = {
    ...request,
    kind: request.replace ? 'replace' : 'push',
    url: new URL(site.format(place) + hash, target),
    place,
    nextUrl: nextUrlOf(core, place, request),
    shallow:
      (onlyHash || !!request.shallow) &&
      inStep(core) &&
      (!USES_LOCALES || place.locale === screen.place.locale),
    scroll: request.scroll ?? (!request.shallow || onlyHash),
  }
  return core.gate?.hold(intent) ?? begin(core, intent)
}
