import type { ReactNode } from 'react'
import type { ReactFormState } from 'react-dom/client'
import { renderToReadableStream } from 'react-dom/server.edge'
import type { HtmlOptions } from '../protocol/html.ts'
import { type Output, outputOf, type Pipeable, pipeableOf } from '../protocol/output.ts'
import { digestOf } from '../protocol/signals.ts'
import { Connected } from '../react/connected.tsx'
import { type Suspend, SuspendContext } from '../react/context.ts'
import { type Inserter, InsertersContext } from '../react/server-inserted-html.ts'
import type { Core } from '../router/core.ts'
import type { HtmlRendererOptions } from './html-renderer.tsx'
import { type Provider, withProviders } from './plugins/providers.tsx'
import { reportHook } from './plugins/run.ts'
import { Root } from './root.tsx'

export interface Job extends HtmlOptions {
  renderer: HtmlRendererOptions
  core: Core
  /** Those that have not failed in this document. */
  providers: Set<Provider>
  formState: ReactFormState | undefined
}

export interface Failure {
  error: unknown
  /** A server component threw it, so the browser would only meet it again. */
  fromFlight: boolean
}

/** One try at rendering the app to HTML. */
export interface Pass {
  /** Missing if something threw outside every Suspense boundary. */
  html?: Output
  failures: Failure[]
  inserters: Set<Inserter>
  /** No fallback is showing. */
  ready: boolean
  abort(): void
}

interface Callbacks {
  onShellReady: () => void
  onShellError: () => void
  onAllReady: () => void
}

/** `renderToPipeableStream`, for a runtime that has only Web streams. */
function renderThroughWebStream(app: ReactNode, options: Callbacks): Pipeable {
  const { onShellReady, onShellError, onAllReady } = options
  return pipeableOf((signal) => {
    const rendering = renderToReadableStream(app, { ...options, signal })
    rendering.then(({ allReady }) => {
      allReady.then(onAllReady, onShellError)
      onShellReady()
    }, onShellError)
    return rendering
  })
}

/** Renders up to the shell, or to the end if `complete`. A plugin's provider that breaks it is left out. */
export async function renderPass(job: Job, complete: boolean, suspend?: Suspend): Promise<Pass> {
  const { renderer, core, providers, nonce, formState, signal } = job
  const { renderToPipeableStream = renderThroughWebStream } = renderer
  let render: Pipeable | undefined
  let aborted = false
  let lastThrown: unknown
  const pass: Pass = {
    failures: [],
    inserters: new Set(),
    ready: false,
    abort() {
      aborted = true
      render?.abort(signal.reason)
    },
  }

  function onError(thrown: unknown): string | undefined {
    if (aborted) return signal.aborted ? job.onError(signal.reason) : undefined
    lastThrown = thrown
    // An error from Flight has been reported already, and carries no secret.
    const known = digestOf(thrown)
    const digest = known ?? job.onError(thrown)
    const safe = known !== undefined || process.env.NODE_ENV !== 'production'
    const error =
      safe && thrown
        ? thrown
        : Object.assign(new Error('The server could not render this page.'), { digest })
    pass.failures.push({ error, fromFlight: known !== undefined })
    return digest
  }

  const entered = new Set<Provider>()
  const styles = renderer.stylePrecedences?.map((name) => (
    <style key={name} href={name} precedence={name} />
  ))
  const app = (
    <Root head={styles}>
      <InsertersContext value={pass.inserters}>
        <SuspendContext value={suspend}>
          <Connected core={core}>{withProviders([...providers], entered)}</Connected>
        </SuspendContext>
      </InsertersContext>
    </Root>
  )

  signal.throwIfAborted()
  signal.addEventListener('abort', () => pass.abort())
  const rendered = await new Promise<boolean>((resolve) => {
    const options = {
      nonce,
      formState,
      bootstrapModules: renderer.bootstrapModules,
      bootstrapScripts: renderer.bootstrapScripts,
      // Content that is ready goes in place, where it shows without JavaScript.
      progressiveChunkSize: Infinity,
      onError,
      onShellError: () => resolve(false),
      onShellReady: () => complete || resolve(true),
      onAllReady: () => resolve((pass.ready = true)),
    }
    render = renderToPipeableStream(app, options)
  })
  signal.throwIfAborted()
  if (render && rendered) pass.html = outputOf(render)

  const broken = !pass.html && [...providers].find((provider) => !entered.has(provider))
  if (!broken) return pass
  reportHook(broken, lastThrown)
  providers.delete(broken)
  return renderPass(job, complete, suspend)
}
