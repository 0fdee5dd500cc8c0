import { type ReactNode, startTransition } from 'react'
import {
  createRoot,
  hydrateRoot,
  type HydrationOptions,
  type ReactFormState,
} from 'react-dom/client'
import { browserHistory } from '../dom/browser-history.ts'
import { USES_ACTIONS, USES_SIGNALS } from '../protocol/features.ts'
import { FAILED_GLOBAL, VIEWPORT } from '../protocol/html.ts'
import { isSignal } from '../protocol/signals.ts'
import type { DocumentAnswer } from '../protocol/wire.ts'
import { Connected } from '../react/connected.tsx'
import type { Core } from '../router/core.ts'
import type { CallServer } from '../router/ports.ts'
import { type Router, routerOf } from '../router/router.ts'
import { createCore, type RouterOptions } from '../router/start.ts'
import { flightTransport, type FlightTransportOptions, SILENCE_MS } from '../transport/flight.ts'
import { readFlight } from '../transport/read-flight.ts'
import { inlineStream } from './inline-stream.ts'
import { Root } from './root.tsx'

/** Options of `hydrate`. The base path and the build come from the document. */
export interface HydrateOptions
  extends FlightTransportOptions, Pick<RouterOptions, 'staleTimes' | 'cacheBytes' | 'keepAlive'> {
  /** Called with the router before anything renders. */
  onInit?(router: Router): void
  /** Gets each error that a boundary catches, and each `redirect` or `notFound`: `isSignal` tells them apart. */
  onCaughtError?(error: unknown): void
  /** @internal The app inside the providers of its plugins. */
  children?: ReactNode
}

/** Starts the router on a document from `createHandler`, with no further request. */
export async function hydrate(options: HydrateOptions): Promise<Router> {
  return routerOf(await mount(options, (core) => options.onInit?.(routerOf(core))))
}

/** `hydrate` without the `Router`, whose methods an app that never asks for it need not ship. */
export async function mount(options: HydrateOptions, onCore?: (core: Core) => void): Promise<Core> {
  const start = performance.now()
  const callServer: CallServer = async (id, args) => core.callServer?.(id, args)
  const initial = await readFlight<DocumentAnswer>(
    inlineStream(options.timeout ?? SILENCE_MS),
    (stream) => options.createFromReadableStream(stream, USES_ACTIONS ? { callServer } : {}),
  )
  const transport = flightTransport(options)
  const core = createCore({ ...options, initial, transport }, browserHistory())
  core.onStart = () => performance.measure('segment-router:hydration', { start })
  onCore?.(core)

  const failed = FAILED_GLOBAL in self
  const app = (
    // A new root clears the head, and with it the tag that the server added.
    <Root head={failed && <meta name="viewport" content={VIEWPORT} />}>
      <Connected core={core}>{options.children}</Connected>
    </Root>
  )
  const rootOptions: HydrationOptions = {
    onCaughtError(error) {
      if (!(USES_SIGNALS && isSignal(error))) console.error(error)
      options.onCaughtError?.(error)
    },
    // React reports a boundary that the server gave up on, although the router then handles its error.
    onRecoverableError(error) {
      const { digest, cause } = error as { digest?: string; cause?: unknown }
      if (!digest && !(USES_SIGNALS && isSignal(cause))) reportError(error)
    },
  }
  if (USES_ACTIONS) rootOptions.formState = initial.answer.formState as ReactFormState

  if (failed) createRoot(document, rootOptions).render(app)
  else startTransition(() => void hydrateRoot(document, app, rootOptions))
  return core
}
