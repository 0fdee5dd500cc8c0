import { type Limits, resolveLimits } from '../protocol/limits.ts'
import { checkLocales } from '../protocol/locales.ts'
import { createSite, type SiteOptions } from '../protocol/site.ts'

/** A package's name or a folder's path from the project's root, alone or with its options. */
export type PluginEntry = string | [plugin: string, options?: object]

/** Options of `segmentRouter()`. */
export interface SegmentRouterOptions extends SiteOptions {
  /** The folder of the route files, from the project's root. Default `app`; with `nextCompat`, also `src/app`. */
  appDir?: string
  /** How long a hard navigation may reuse a segment, in seconds. */
  staleTimes?: { visited?: number; prefetched?: number; static?: number }
  /** The bound of the browser's segment cache. Default 2,000,000. */
  cacheBytes?: number
  /** How many earlier pages stay mounted, hidden, for back and forward. Default 0. */
  keepAlive?: number
  /** Bounds on requests, as `createHandler` takes them. */
  limits?: Partial<Limits>
  /** A module, from the project's root, whose default export is `createHandler`'s `onError`. */
  onError?: string
  /** The plugins, in order. Default: dependencies named `segment-router-plugin-*`, then the folders in `plugins/`. */
  plugins?: PluginEntry[]
  /** Runs a Next.js `app/` folder as it is: `next/*` imports, params as promises and `NEXT_PUBLIC_*`. */
  nextCompat?: boolean
  /** `'static'` prerenders every page into `dist/client`, for any file server. Default `'server'`. */
  output?: 'server' | 'static'
}

type Check = [expected: string, valid: (value: unknown) => boolean]

const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0
const isRecord = (value: unknown): value is object => typeof value === 'object' && value !== null
const PATH: Check = ['a path', (value) => typeof value === 'string']
const BOOLEAN: Check = ['true or false', (value) => typeof value === 'boolean']
const AMOUNT: Check = ['a number, 0 or more', isAmount]

/** It survives being written into a bundle. */
function isData(value: unknown): boolean {
  if (!isRecord(value)) return !/function|symbol|bigint/.test(typeof value)
  const plain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return plain && Object.values(value).every(isData)
}

function isPluginEntry(entry: unknown): boolean {
  const [name, options = {}, ...rest] = (Array.isArray(entry) ? entry : [entry]) as unknown[]
  return !!name && typeof name === 'string' && isRecord(options) && isData(options) && !rest.length
}

const CHECKS: Record<keyof SegmentRouterOptions, Check> = {
  appDir: PATH,
  basePath: PATH,
  trailingSlash: BOOLEAN,
  locales: ['an object with supported and default', isRecord],
  staleTimes: [
    'an object with any of visited, prefetched and static, in seconds',
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(
        ([name, time]) => /^(visited|prefetched|static)$/.test(name) && isAmount(time ?? 0),
      ),
  ],
  cacheBytes: AMOUNT,
  keepAlive: AMOUNT,
  limits: ['an object of numbers', isRecord],
  onError: PATH,
  plugins: [
    "a list such as ['a-package', ['./a-folder', { id: 1 }]], whose options are plain data",
    (value) => Array.isArray(value) && value.every(isPluginEntry),
  ],
  nextCompat: BOOLEAN,
  output: ["'server' or 'static'", (value) => value === 'server' || value === 'static'],
}

export function checkOptions(options: SegmentRouterOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, name)) {
      throw new TypeError(
        `segmentRouter() has no option "${name}". Its options are ${Object.keys(CHECKS).join(', ')}.`,
      )
    }
    const [expected, valid] = CHECKS[name as keyof SegmentRouterOptions]
    if (value !== undefined && !valid(value))
      throw new TypeError(`segmentRouter(): "${name}" must be ${expected}.`)
  }
  createSite(options)
  resolveLimits(options.limits)
  if (options.locales) checkLocales(options.locales)
  if (options.locales?.domains && options.output === 'static') {
    throw new TypeError(
      'segmentRouter(): a static site is one folder, so it cannot have locales.domains. Build once for each domain.',
    )
  }
}
