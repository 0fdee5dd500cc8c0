import type { RscQuery } from '../protocol/query.ts'
import type { Site } from '../protocol/site.ts'
import type { Answer, Place } from '../protocol/wire.ts'
import type { HistoryEntry } from './history-entry.ts'

/** Where the router keeps its URL: `browserHistory()`, `hashHistory()` or `memoryHistory()`. */
export interface RouterHistory {
  /** The current URL, and its entry if the router wrote one that it can read. */
  read(): { url: URL; entry: HistoryEntry | undefined }
  write(url: URL, entry: HistoryEntry, replace: boolean): void
  go(delta: number): void
  /** Reports a move through the history as `true`, and other code's write as `false`. */
  listen(listener: (moved: boolean) => void): () => void
  /** Loads a URL as a document. False if that is not possible, or would loop. */
  leave(url: URL, replace: boolean): boolean
  /** Makes the element that the URL's hash names the `:target`, and scrolls to it. */
  markTarget?(): void
  /** What a link's `href` attribute says, where that is not the href itself. */
  href?(href: string): string
  /** The router owns the page's scroll position, focus and `<head>`. */
  ownsDocument?: boolean
}

export interface RouteRequest extends RscQuery {
  /** The path and query as the browser spells them. */
  url: string
  place: Place
  /** The path that the user is on, if the navigation may be intercepted. */
  nextUrl?: string
  /** The user is not waiting for it. */
  background?: boolean
  action?: { id: string; args: unknown[] }
}

export type CallServer = (id: string, args: unknown[]) => Promise<unknown>

export interface RequestContext {
  signal: AbortSignal
  site: Site
  origin: string
  /** To be called whenever more content has arrived. */
  onProgress: () => void
  callServer?: CallServer
}

export interface Reply {
  answer: Answer
  /** Resolves when the response has ended, however it did. */
  done: Promise<{ bytes: number; end: 'clean' | 'failed' | 'cut' }>
}

/** Where segments come from: `flightTransport(…)` or `localTransport(routes)`. */
export interface Transport {
  /** Resolves to nothing when the URL is not for this router, and has to load as a document. */
  load(request: RouteRequest, context: RequestContext): Promise<Reply | undefined>
}

export interface Clock {
  now(): number
  after(ms: number, callback: () => void): void
}
