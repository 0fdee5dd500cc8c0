import type { Limits } from '../protocol/limits.ts'

/** A request that is refused. Its message is the response's body. */
export class HttpError extends Error {
  status: number
  headers: Record<string, string>

  constructor(status: number, message: string, headers: Record<string, string> = {}) {
    super(message)
    this.status = status
    this.headers = headers
  }
}

export function overLimit(
  status: number,
  what: string,
  limits: Limits,
  name: keyof Limits,
): HttpError {
  return new HttpError(status, `${what} exceeds limits.${name}, which is ${limits[name]}.`)
}

/** Rejects, naming the limit, if `work` takes longer than it allows. */
export function within<Value>(
  limits: Limits,
  name: 'uploadTime' | 'handlerTime' | 'renderTime',
  what: string,
  work: Value | Promise<Value>,
): Promise<Value> {
  const status = name === 'uploadTime' ? 408 : 504
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(overLimit(status, what, limits, name)), limits[name])
    void Promise.resolve(work)
      .then(resolve, reject)
      .then(() => clearTimeout(timer))
  })
}
