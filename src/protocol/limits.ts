/** Bounds on a request. Past one, the answer is an error that names it. */
export interface Limits {
  /** Characters of path and query, `_rsc` included. Default 8,192. */
  urlLength: number
  /** Parts of the path. Default 64. */
  pathDepth: number
  /** Bytes of an action's body. Default 1,048,576. */
  actionBytes: number
  /** Form fields of an action. Default 1,000. */
  actionFields: number
  /** Levels of arrays and objects in an action's arguments. Default 64. */
  actionDepth: number
  /** Milliseconds for an action's body to arrive. Default 30,000. */
  uploadTime: number
  /** Milliseconds for an action or a route handler to return. A body may stream for longer. Default 300,000. */
  handlerTime: number
  /** Milliseconds for the guards to run, and again for a response to render. Default 30,000. */
  renderTime: number
}

const DEFAULTS: Limits = {
  urlLength: 8192,
  pathDepth: 64,
  actionBytes: 1024 * 1024,
  actionFields: 1000,
  actionDepth: 64,
  uploadTime: 30_000,
  handlerTime: 300_000,
  renderTime: 30_000,
}

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new TypeError(
        `There is no limit "${name}". The limits are ${Object.keys(DEFAULTS).join(', ')}.`,
      )
    }
    if (!(Number.isInteger(value) && value > 0 && value < 2 ** 31)) {
      throw new TypeError(`limits.${name} must be a whole number from 1 to ${2 ** 31 - 1}.`)
    }
  }
  return { ...DEFAULTS, ...Object.fromEntries(entries) }
}
