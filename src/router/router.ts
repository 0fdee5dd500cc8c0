import type { Href } from '../protocol/href.ts'
import { checkInvalidation } from '../protocol/invalidation.ts'
import { formatHref } from '../protocol/url.ts'
import type { Invalidation } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import { type RouterEvent, subscribe } from './events.ts'
import { invalidateEntries } from './invalidation.ts'
import { navigate } from './navigate.ts'
import type { NavigateOptions, NavigationHandle } from './navigation.ts'
import { prefetch } from './prefetch.ts'
import { onInvalidated, reload, revalidate } from './revalidation.ts'
import { headless } from './settle.ts'
import { go } from './traversal.ts'

/** React's types let a `startTransition` callback return only `void`, and it must be able to return this. */
type Handle = NavigationHandle & void

type Navigate = <Text extends string>(href: Href<Text>, options?: NavigateOptions) => Handle

/** A router. Its methods need no `this`, and keep their identity. */
export interface Router {
  /** Goes to `href`, keeping the layouts that it shares with the screen and fetching the rest. */
  push: Navigate
  /** As `push`, in place of the current history entry. */
  replace: Navigate
  /** Goes to `href`, taking what the cache has at any age and fetching only what is missing. */
  softPush: Navigate
  /** As `softPush`, in place of the current history entry. */
  softReplace: Navigate
  back: () => Handle
  forward: () => Handle
  /** Fetches all that is on screen again, keeping client state, and drops the rest of the cache. */
  refresh: () => Handle
  /** Fetches the whole page ahead of a navigation. */
  prefetch: <Text extends string>(
    href: Href<Text>,
    options?: Pick<NavigateOptions, 'intercept' | 'locale'>,
  ) => void
  /** Drops the matching segments, and fetches those on screen again. */
  invalidate: (filter: Invalidation) => void
  /** Reports each navigation's events. Returns the function that unsubscribes. */
  subscribe: (listener: (event: RouterEvent) => void) => () => void
  /** Calls a server action. A bundler's server references need it; an app does not. */
  callServer: (id: string, args: unknown[]) => Promise<unknown>
}

const CORE = Symbol('core')

/** The public face of a core, made when it is first asked for. */
export function routerOf(core: Core): Router {
  if (core.router) return core.router
  core.renderer ??= headless(core)
  const navigator =
    (replace: boolean, soft: boolean): Navigate =>
    (href, options) =>
      navigate(core, formatHref(href), { ...options, replace, soft }) as Handle
  const router: Router = {
    push: navigator(false, false),
    replace: navigator(true, false),
    softPush: navigator(false, true),
    softReplace: navigator(true, true),
    back: () => go(core, -1) as Handle,
    forward: () => go(core, 1) as Handle,
    refresh() {
      invalidateEntries(core, {})
      onInvalidated(core, true)
      return reload(core) as Handle
    },
    prefetch: (href, options) =>
      void prefetch(core, { ...options, href: formatHref(href), depth: 'page', urgent: true }),
    invalidate(filter) {
      invalidateEntries(core, checkInvalidation(filter))
      onInvalidated(core, false)
      revalidate(core)
    },
    subscribe: (listener) => subscribe(core, listener),
    callServer:
      core.callServer ?? (() => Promise.reject(new Error('This app has no server actions.'))),
  }
  return (core.router = Object.assign(router, { [CORE]: core }))
}

export function coreOf(router: Router): Core {
  const core = (router as { [CORE]?: Core } | undefined)?.[CORE]
  if (!core) throw new TypeError('Expected a router from createRouter().')
  return core
}
