import type { ReactNode } from 'react'
import type { Head } from './head.ts'
import type { Locales } from './locales.ts'

/** A URL as the routes see it: no origin, base path, locale prefix or hash. */
export interface Place {
  pathname: string
  search: string
  locale?: string
  /** Set when the URL was intercepted: the path that it was intercepted from. */
  from?: string
}

/** The place that each kept slot came from, by slot id. */
export type KeptSlots = Record<string, Place>

/** One route file, rendered alone. */
export interface Segment {
  /** Rejects when the file's own component throws, which is how a redirect is seen before it shows. */
  node: PromiseLike<ReactNode>
  head?: Head | PromiseLike<Head>
  tags?: string[]
  staleTime?: number
  prerendered?: boolean
}

/** A layout, template, page or default in a matched route. Its id is its file's path. */
export interface RouteNode {
  id: string
  slots?: Record<string, RouteNode>
  /** The `loading`, `error` and `not-found` files between this node and its parent. */
  boundaries?: RouteNode[]
  /** Set on a kept slot, which belongs to another URL than the tree around it. */
  place?: Place
  /** Left out when the client holds it, or when a shell stops above it. */
  segment?: Segment
}

/** What a URL resolves to. */
export interface Route {
  tree: RouteNode
  intercepted?: boolean
  /** The answer depends on the page that the user is on. */
  varies?: boolean
  /**
   * The path positions that may take other values without changing the tree. Each maps to short
   * hashes of the names that would change it. Absent when the route must not be guessed.
   */
  open?: Record<number, string>
}

/** Which segments to drop. With neither field, all of them. */
export interface Invalidation {
  /** Every segment at or below this path. A `[param]` part matches any value. */
  path?: string
  /** Every segment whose `tags` export lists this. */
  tag?: string
}

/** The root of every Flight response. */
export interface Answer extends Partial<Route> {
  /** Where a redirect led. Without a tree, the client has to go there itself. */
  url?: string
  /** The tree is a 404 or an error page, not the URL's route. */
  refused?: boolean
  /** Why there is no page, where the reason is safe to show. */
  failure?: string
  result?: PromiseLike<unknown>
  invalidated?: Invalidation[]
}

/** The answer that is inlined in a document. */
export interface DocumentAnswer extends Answer {
  tree: RouteNode
  url: string
  build: string
  basePath?: string
  trailingSlash?: boolean
  locales?: Locales
  formState?: unknown
}

/** The URLs of the client code and CSS that a route file needs. */
export interface Assets {
  js: string[]
  css: string[]
}

export type RequestKind = 'navigate' | 'prefetch' | 'shell' | 'action'

export const FLIGHT_TYPE = 'text/x-component'
export const NEXT_URL_HEADER = 'next-url'
export const ACTION_HEADER = 'router-action'
export const MAX_REDIRECTS = 10
