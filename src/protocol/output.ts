import { concat } from './bytes.ts'

/** As much of a Node stream as React writes to. */
export interface Destination {
  write(chunk: Uint8Array | string): boolean
  end(): void
  destroy(error: unknown): void
  on(): void
}

/** A render under way, as React's Node builds return it. */
export interface Pipeable {
  pipe(destination: never): unknown
  abort(reason?: unknown): void
}

/** All that React has written since the last burst. It never ends inside a tag or a row. */
export interface Burst {
  bytes: Uint8Array<ArrayBuffer>
  last: boolean
}

/** What a render writes. One write, and one compressed block, cost less than many. */
export interface Output {
  next(): Promise<Burst>
  abort(reason?: unknown): void
}

const encoder = new TextEncoder()

/** Runs after every promise job, so after all the work that React can do without waiting. */
export function nextTask(callback: () => void): void {
  if (typeof setImmediate === 'function') setImmediate(callback)
  else setTimeout(callback)
}

/** Reads a render from its first `next` on. `trailer` gives the text that follows its end. */
export function outputOf(render: Pipeable, trailer?: () => string): Output {
  const chunks: Uint8Array[] = []
  let piped = false
  let ended = false
  let failure: { error: unknown } | undefined
  let wake: (() => void) | undefined

  const destination: Destination = {
    write(chunk) {
      chunks.push(typeof chunk === 'string' ? encoder.encode(chunk) : chunk)
      wake?.()
      return true
    },
    end() {
      if (trailer) destination.write(trailer())
      ended = true
      wake?.()
    },
    destroy(error) {
      failure = { error }
      destination.end()
    },
    on() {},
  }

  return {
    abort: (reason) => render.abort(reason),
    async next() {
      if (!piped) withoutStacks(() => render.pipe(destination as never))
      piped = true
      if (!ended && chunks.length === 0) await new Promise<void>((resolve) => (wake = resolve))
      if (!ended) await new Promise<void>(nextTask)
      if (failure) throw failure.error
      return { bytes: concat(chunks.splice(0)), last: ended }
    },
  }
}

/** React marks the end of a render with an error that nobody reads. Taking its stack slows a small page. */
function withoutStacks(work: () => void): void {
  const limit = Error.stackTraceLimit
  Reflect.set(Error, 'stackTraceLimit', 0)
  try {
    work()
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit)
  }
}

/** Gives a render into a Web stream the shape of one into a Node stream. */
export function pipeableOf(
  start: (signal: AbortSignal) => ReadableStream<Uint8Array> | Promise<ReadableStream<Uint8Array>>,
): Pipeable {
  const controller = new AbortController()
  const stream = start(controller.signal)

  async function pump(destination: Destination): Promise<void> {
    const reader = (await stream).getReader()
    for (let chunk; !(chunk = await reader.read()).done;) destination.write(chunk.value)
    destination.end()
  }

  return {
    pipe: (destination: Destination) =>
      pump(destination).catch((error: unknown) => destination.destroy(error)),
    abort: (reason) => controller.abort(reason),
  }
}
