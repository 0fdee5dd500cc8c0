import { digestOf, isSignal } from '../protocol/signals.ts'
import { formatPattern } from '../routes/grammar.ts'
import type { Exchange } from './exchange.ts'

/** Tells the app about an error, and returns the digest that stands for it in the browser. */
export function report(
  exchange: Pick<Exchange, 'app' | 'request'> & Partial<Exchange>,
  error: unknown,
): string {
  exchange.buildErrors?.push(error)
  if (isSignal(error)) return digestOf(error) as string
  const { app, routeId, url, request: raw } = exchange
  const known = exchange.digests?.get(error)
  if (known) return known
  // Random, so that it says nothing about the message and names one line of the log.
  const digest = crypto.randomUUID().slice(0, 8)
  ;(exchange.digests ??= new Map()).set(error, digest)
  const file = app.routes.files.get(routeId ?? '')
  const route = file && formatPattern(file.pattern)
  // The app never sees `_rsc`.
  const request =
    url && url.href !== raw.url
      ? new Request(url, { method: raw.method, headers: raw.headers })
      : raw
  const log = (cause: unknown): void =>
    console.error(`Error ${digest} in ${route ?? 'no route'}:`, cause)

  if (!app.onError) log(error)
  else {
    void new Promise((resolve) => resolve(app.onError?.(error, { digest, route, request }))).catch(
      (failure: unknown) => {
        log(error)
        console.error('onError threw:', failure)
      },
    )
  }
  return digest
}
