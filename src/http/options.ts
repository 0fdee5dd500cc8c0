import type { RenderHtml } from '../protocol/html.ts'
import type { Limits } from '../protocol/limits.ts'
import type { Pipeable } from '../protocol/output.ts'
import type { SiteOptions } from '../protocol/site.ts'
import type { Assets } from '../protocol/wire.ts'
import type { RouteTable } from '../routes/table.ts'
import type { Prerendered } from './prerender/store.ts'

/** The functions of the Flight server, bound to the bundler's manifests. All but the first two serve actions. */
export interface FlightServer {
  renderToReadableStream(model: unknown, options: object): ReadableStream<Uint8Array>
  /** From the Node build. If given, it renders in place of the above, and is faster. */
  renderToPipeableStream?(model: unknown, options: object): Pipeable
  /** Finds the `'use server'` function with this id. Throws, or returns nothing, if there is none. */
  loadServerAction?(id: string): unknown
  decodeReply?(body: string | FormData, options: object): PromiseLike<unknown>
  decodeAction?(body: FormData): PromiseLike<(() => unknown) | null> | null
  decodeFormState?(result: unknown, body: FormData): PromiseLike<unknown>
  createTemporaryReferenceSet?(): unknown
}

/** What `onError` is told about an error. */
export interface ErrorInfo {
  /** All that the browser learns of the error in production. */
  digest: string
  /** The route's pattern, such as `/shop/[id]`. Undefined if no route matched. */
  route: string | undefined
  request: Request
}

/** Options of `createHandler`. */
export interface HandlerOptions extends SiteOptions {
  routes: RouteTable
  flight: FlightServer
  /** From `createHtmlRenderer` in `segment-router/ssr`. Without it, only Flight is served. */
  renderHtml?: RenderHtml
  /** Names this build, in letters, digits, `_` and `-`. A tab from another build loads a document. */
  build?: string
  /** Gets every error of a request. Default: `console.error`. */
  onError?(error: unknown, info: ErrorInfo): unknown
  /** What a prefetched shell preloads for a route file. */
  assets?(id: string): Assets | undefined
  limits?: Partial<Limits>
  /** @internal What the Vite plugin rendered at build time. */
  prerendered?: Prerendered
}
