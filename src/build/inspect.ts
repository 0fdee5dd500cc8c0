import { readFileSync } from 'node:fs'
import { parseSync } from 'vite'
import { kindOf } from '../protocol/address.ts'
import { RouteError } from '../routes/grammar.ts'
import type { SourceFile } from './scan.ts'

export interface FileFacts {
  exports: string[]
  /** It has an `export *`, so it may export more than is listed. */
  open: boolean
  client: boolean
}

const SERVER_EXPORTS = [
  'metadata',
  'generateMetadata',
  'tags',
  'staleTime',
  'prerender',
  'generateStaticParams',
]

/** What a module exports. Undefined if it does not parse. */
export function readFacts(path: string): FileFacts | undefined {
  const lang = path.endsWith('.js') ? 'jsx' : undefined
  const { program, module, errors } = parseSync(path, readFileSync(path, 'utf8'), {
    lang,
    sourceType: 'module',
  })
  // Vite reports a syntax error better.
  if (errors.length > 0) return undefined

  const names = module.staticExports
    .flatMap(({ entries }) => entries)
    .filter(({ isType }) => !isType)
    .map(({ exportName: { kind, name } }) => (String(kind) === 'Default' ? 'default' : name))
  return {
    exports: names.filter((name) => name !== null),
    open: names.includes(null),
    client: program.body.some((node) => 'directive' in node && node.directive === 'use client'),
  }
}

/** The same for a route file. Throws if it cannot work. */
export function inspectFile({ id, path, label }: SourceFile): FileFacts | undefined {
  const facts = readFacts(path)
  const problem = facts && problemOf(kindOf(id), facts)
  if (problem) throw new RouteError([label], problem)
  return facts
}

function problemOf(kind: string, { exports, open, client }: FileFacts): string | undefined {
  if (client && (kind === 'guard' || kind === 'route'))
    return "runs on the server. Remove its 'use client'."
  if (kind === 'route') {
    const handles =
      open || exports.some((name) => /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(name))
    return handles
      ? undefined
      : 'exports no handler. Export a function named GET, POST or another method.'
  }
  if (!exports.includes('default')) return 'has no default export. Add one, or rename the file.'
  if (kind.endsWith('error') && !client)
    return "must be a client component. Add 'use client' at its top."
  const misplaced = client && exports.find((name) => SERVER_EXPORTS.includes(name))
  return misplaced
    ? `is a client component, so the server cannot read its "${misplaced}". Export that from a server file that renders the component.`
    : undefined
}
