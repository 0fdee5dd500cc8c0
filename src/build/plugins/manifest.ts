import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface Variable {
  public?: boolean
  optional?: boolean
}

export interface Manifest {
  name?: string
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  optionalDependencies?: Record<string, string>
  'segment-router'?: { env?: unknown }
}

export function readManifest(dir: string): Manifest {
  const path = join(dir, 'package.json')
  if (!existsSync(path)) return {}
  try {
    // Some Windows editors start a file with a byte-order mark, which npm accepts.
    return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) as Manifest
  } catch (cause) {
    throw new Error(`${path} is not valid JSON. ${(cause as Error).message}`, { cause })
  }
}

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isVariable = (value: unknown): boolean =>
  isRecord(value) &&
  Object.entries(value).every(
    ([name, flag]) => /^(public|optional)$/.test(name) && typeof flag === 'boolean',
  )

/** The environment variables that a plugin declares. */
export function variablesOf(plugin: string, manifest: Manifest): Record<string, Variable> {
  const env = manifest['segment-router']?.env ?? {}
  if (isRecord(env) && Object.values(env).every(isVariable)) return env as Record<string, Variable>
  throw new Error(
    `In the package.json of the plugin ${plugin}, "segment-router".env must look like { "TOKEN": {}, "SITE": { "public": true, "optional": true } }.`,
  )
}
