import { nextTask, type Output, outputOf, pipeableOf } from '../protocol/output.ts'
import { CLEAN_END, FAILED_END } from '../protocol/trailer.ts'
import { type Answer, FLIGHT_TYPE } from '../protocol/wire.ts'
import type { Exchange } from './exchange.ts'
import { Abandoned, watchRender } from './render-watch.ts'
import { report } from './report.ts'
import { respond } from './respond.ts'

/** Starts rendering an answer. A disconnect or the time limit stops it; `abort()` says that nobody reads on. */
export function renderFlight(
  exchange: Exchange,
  answer: Answer,
  temporaryReferences?: unknown,
): Output {
  const { flight } = exchange.app
  exchange.phase = 'render'
  let failed = false
  let abandoned = false
  let release: (() => void) | undefined

  const options = {
    temporaryReferences,
    onError(error: unknown): string {
      failed = true
      return abandoned ? 'ABORTED' : report(exchange, error)
    },
  }
  const output = outputOf(
    flight.renderToPipeableStream?.(answer, options) ??
      pipeableOf((signal) => flight.renderToReadableStream(answer, { ...options, signal })),
    () => (failed ? FAILED_END : CLEAN_END),
  )

  function abort(reason: unknown = new Abandoned()): void {
    abandoned ||= reason instanceof Abandoned
    release?.()
    output.abort(reason)
  }

  return {
    abort,
    async next() {
      // Most renders end within their first task. Read after it, they need one buffer and no watch.
      if (!release) await new Promise<void>(nextTask)
      const burst = await output.next()
      if (burst.last) release?.()
      else if (!abandoned) release ??= watchRender(exchange, abort)
      return burst
    },
  }
}

/** A response's body: the bytes themselves if the first burst is all of them. */
export async function bodyOf(output: Output): Promise<BodyInit> {
  const first = await output.next()
  if (first.last) return first.bytes
  let cancelled = false
  return new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(first.bytes),
    async pull(stream) {
      const { bytes, last } = await output.next()
      if (cancelled) return
      stream.enqueue(bytes)
      if (last) stream.close()
    },
    cancel() {
      cancelled = true
      output.abort()
    },
  })
}

export function flightHeaders(varies: boolean | undefined): Record<string, string> {
  return {
    'content-type': FLIGHT_TYPE,
    'x-content-type-options': 'nosniff',
    vary: varies ? 'Accept, Next-URL' : 'Accept',
  }
}

export async function flightResponse(
  exchange: Exchange,
  answer: Answer,
  temporaryReferences?: unknown,
): Promise<Response> {
  const body = await bodyOf(renderFlight(exchange, answer, temporaryReferences))
  return respond(exchange, body, 200, flightHeaders(answer.varies))
}
