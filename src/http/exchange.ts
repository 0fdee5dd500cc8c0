import { AsyncLocalStorage } from 'node:async_hooks'
import type { Limits } from '../protocol/limits.ts'
import type { RscQuery } from '../protocol/query.ts'
import type { Site } from '../protocol/site.ts'
import type { Invalidation, Place } from '../protocol/wire.ts'
import type { HandlerOptions } from './options.ts'

/** A handler's settings. */
export interface App extends HandlerOptions {
  site: Site
  /** Reads a path that has no base or locale prefix. */
  paths: Site
  build: string
  limits: Limits
  /** On this host, the bare root chooses a locale. */
  negotiates?: boolean
}

/** One request, and all that its code has set so far. */
export interface Exchange {
  app: App
  request: Request
  /** Without `_rsc`. */
  url: URL
  place: Place
  /** The locale that is being guarded or rendered: after a redirect, its target's. */
  locale?: string
  /** Set on a Flight request. */
  query: RscQuery | undefined
  /** What is running. Once rendering starts, the response's headers may be gone. */
  phase: 'guard' | 'action' | 'route' | 'render'
  /** The id of the matched page or handler. */
  routeId?: string
  responseHeaders?: Headers
  cookies?: Map<string, string>
  cookiesChanged?: boolean
  /** How many of the cookies that the action set name the segments that read them. */
  taggedCookies?: number
  values?: Map<object, unknown>
  nonce?: string
  invalidated: Invalidation[]
  /** The digest of each error so far: one that surfaces twice is reported once. */
  digests?: Map<unknown, string>
  /** Set once rendering has run out of time. */
  overtime?: Error
  /** Set while the build prerenders. It collects errors, even those that the app catches. */
  buildErrors?: unknown[]
}

const storage = new AsyncLocalStorage<Exchange>()

export function runExchange<Value>(exchange: Exchange, work: () => Value): Value {
  return storage.run(exchange, work)
}

/** `needsRequest` is false for what a build knows too. */
export function currentExchange(caller: string, needsRequest = true): Exchange {
  const exchange = storage.getStore()
  if (!exchange) {
    throw new Error(
      `${caller} works only during a request: in a server component, guard, action or route handler.`,
    )
  }
  if (exchange.buildErrors && needsRequest) {
    const error = new Error(
      `It calls ${caller}, and a build has no request. Remove the call, or do not prerender the file.`,
    )
    exchange.buildErrors.push(error)
    throw error
  }
  return exchange
}
