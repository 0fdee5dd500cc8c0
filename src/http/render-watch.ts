import type { Exchange } from './exchange.ts'
import { overLimit } from './limits.ts'

/** Calls `stop` when the client goes or the render's time is up. Returns what to call at its end. */
export function watchRender(exchange: Exchange, stop: (reason: Error) => void): () => void {
  const { app, request } = exchange
  const timer = setTimeout(() => {
    stop((exchange.overtime ??= overLimit(504, 'Rendering', app.limits, 'renderTime')))
  }, app.limits.renderTime)

  function release(): void {
    clearTimeout(timer)
    request.signal.removeEventListener('abort', onGone)
  }
  function onGone(): void {
    release()
    stop(new Abandoned())
  }

  if (request.signal.aborted) onGone()
  else request.signal.addEventListener('abort', onGone)
  return release
}

/** Stops a render whose output nobody reads any more. What it throws from then on is no error. */
export class Abandoned extends Error {
  override message = 'The client has gone.'
}
