import { type ReactNode, Suspense } from 'react'
import type { ReactFormState } from 'react-dom/client'
import { FAILED_GLOBAL, type Html, type RenderHtml } from '../protocol/html.ts'
import type { Output, Pipeable } from '../protocol/output.ts'
import { asRedirect, digestOf, isNotFound, isSignal } from '../protocol/signals.ts'
import type { DocumentAnswer } from '../protocol/wire.ts'
import { failureView } from '../react/boundary.tsx'
import type { Suspend } from '../react/context.ts'
import { memoryHistory } from '../router/memory-history.ts'
import type { Transport } from '../router/ports.ts'
import type { ScreenNode } from '../router/screen.ts'
import { createCore, type RouterOptions } from '../router/start.ts'
import { script } from './escape.ts'
import { type FlightTap, tapFlight } from './flight-tap.ts'
import { inlineFlight } from './inline.ts'
import { extraTags, insertedHtml } from './inserted.ts'
import { documentHead, withNotFound } from './metadata.ts'
import type { Provider } from './plugins/providers.tsx'
import { type Failure, type Job, renderPass } from './render-pass.tsx'
import { completeHead, scrollScript } from './shell.tsx'

/** Options of `createHtmlRenderer`. */
export interface HtmlRendererOptions extends Pick<RouterOptions, 'keepAlive'> {
  /** The Flight client's function for server rendering, bound to the bundler's manifest. */
  createFromReadableStream(
    stream: ReadableStream<Uint8Array>,
    options: { nonce?: string },
  ): PromiseLike<unknown>
  /** From `react-dom/server`, on Node. It is faster than the default, which writes to a Web stream. */
  renderToPipeableStream?: (app: ReactNode, options: object) => Pipeable
  /** The URLs of the browser entry, as modules or as classic scripts. */
  bootstrapModules?: string[]
  bootstrapScripts?: string[]
  /** Stylesheet precedences that come first, whatever order a page renders its links in. */
  stylePrecedences?: string[]
  /** @internal The providers of the app's plugins. */
  providers?: Provider[]
}

const transport: Transport = {
  load: () => Promise.reject(new Error('The router cannot navigate while the server renders.')),
}

/** Makes the `renderHtml` of `createHandler`. It must be bundled without the `react-server` condition. */
export function createHtmlRenderer(renderer: HtmlRendererOptions): RenderHtml {
  return async (flight, options) => {
    const tap = tapFlight(flight)
    try {
      const answer = (await renderer.createFromReadableStream(tap.stream, {
        nonce: options.nonce,
      })) as DocumentAnswer
      const initial = { answer, done: new Promise<never>(() => {}) }
      const { keepAlive } = renderer
      const core = createCore({ transport, initial, keepAlive }, memoryHistory(answer.url))
      return await renderDocument(tap, {
        ...options,
        renderer,
        core,
        providers: new Set(renderer.providers),
        formState: answer.formState as ReactFormState,
      })
    } catch (error) {
      tap.cancel()
      throw error
    }
  }
}

async function renderDocument(tap: FlightTap, job: Job): Promise<Html> {
  const { core, nonce, complete } = job
  const root = core.screen.root as ScreenNode
  const pendingTags = extraTags(job)
  let pass = await renderPass(job, complete)
  const failedHeads = new Set<unknown>()
  const headErrors: unknown[] = []
  let head = await documentHead(root, pass.ready && !!pass.html, (error, source) => {
    failedHeads.add(source)
    headErrors.push(error)
  })
  const tags = await pendingTags
  job.signal.throwIfAborted()

  // An error behind a fallback is left to the browser, whose boundaries may well recover from it.
  const fatal = ({ error, fromFlight }: Failure): boolean =>
    isSignal(error) || !pass.html || (complete && fromFlight)
  const errors = [...headErrors, ...pass.failures.filter(fatal).map((failure) => failure.error)]
  const error = errors.find(asRedirect) ?? errors.at(-1)
  if (error) pass.abort()
  if (asRedirect(error)) {
    tap.cancel()
    return { error }
  }

  if (isNotFound(error)) head = await documentHead(withNotFound(root, failedHeads), true, () => {})
  if (error) {
    // The server has no error boundaries, but a Suspense boundary shows its fallback for an error.
    const suspend: Suspend = (node, own) => {
      const content = failedHeads.has(node.entry?.segment.head) ? <Throw error={error} /> : own
      const view = failureView(node, error, core)
      return view === undefined ? content : <Suspense fallback={view}>{content}</Suspense>
    }
    pass = await renderPass({ ...job, onError: () => digestOf(error) ?? '' }, true, suspend)
    if (!pass.html) throw pass.failures[0]?.error
  }

  const inserted = (): string => insertedHtml(pass.inserters, job)
  const failed = error ? script(`self.${FAILED_GLOBAL}=1`, nonce) : ''
  try {
    const body = await inlineFlight(pass.html as Output, tap, {
      nonce,
      completeShell: (html) =>
        completeHead(html, head, failed + inserted() + (tags?.head ?? '')) +
        scrollScript(html, nonce) +
        (tags?.body ?? ''),
      beforeBurst: inserted,
      onCancel() {
        pass.abort()
        tap.cancel()
      },
      onEnd: () => job.onEnd(),
    })
    return { body, error }
  } catch (failure) {
    pass.abort()
    throw failure
  }
}

/** Stands in for a segment whose metadata threw. */
function Throw({ error }: { error: unknown }): never {
  throw error
}
