// A signal is an error whose `digest` says what to do: the digest is all of an error that Flight
// carries to the browser in production.

const NOT_FOUND = 'NOT_FOUND'

export interface Redirect {
  href: string
  status: 307 | 308
}

function signal(digest: string): Error {
  const message = `${digest}: this error steers the router. If you catch it, throw it again.`
  return Object.assign(new Error(message), { digest })
}

export function throwRedirect(href: string, status: Redirect['status']): never {
  // A target is often user input that was checked to start with a slash, so `//host` is a path here.
  throw signal(`REDIRECT;${status};${href.replace(/^[\0- ]*[/\\][/\\\t\n\r]*/, '/')}`)
}

export function notFoundSignal(): Error {
  return signal(NOT_FOUND)
}

/** Stops rendering and shows the nearest `not-found`, with status 404 if nothing was sent yet. */
export function notFound(): never {
  throw notFoundSignal()
}

export function digestOf(error: unknown): string | undefined {
  const digest = (error as { digest?: unknown } | null | undefined)?.digest
  return typeof digest === 'string' ? digest : undefined
}

export function asRedirect(error: unknown): Redirect | undefined {
  const [, status, href] = /^REDIRECT;(30[78]);(.*)/s.exec(digestOf(error) ?? '') ?? []
  return href === undefined ? undefined : { href, status: Number(status) as Redirect['status'] }
}

export function isNotFound(error: unknown): boolean {
  return digestOf(error) === NOT_FOUND
}

/** Whether an error was thrown by `redirect`, `permanentRedirect` or `notFound`. */
export function isSignal(error: unknown): boolean {
  return isNotFound(error) || asRedirect(error) !== undefined
}

export function redirectLoop(href: string): Error {
  return new Error(`Too many redirects, the last to ${href}. Check for a redirect loop.`)
}

/** A rejection that nobody has to read. */
export function rejected(error: unknown): Promise<never> {
  const promise = Promise.reject(error)
  promise.catch(() => {})
  return promise
}
