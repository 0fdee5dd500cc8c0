import { gzipSync } from 'node:zlib'
import { minifySync, type Rolldown } from 'vite'
import { chunksOf } from '../assets.ts'
import { PACKAGE_DIR } from '../codegen.ts'
import { formatTable, kilobytes } from '../route-report.ts'
import { type AppPlugin, clientFiles } from './discover.ts'

const HEAVY_BYTES = 10_000

type ImportsOf = (id: string) => readonly string[]

/** The gzipped size of what each plugin adds to every page: its files, and what only plugins import. */
export function weigh(
  plugins: AppPlugin[],
  bundle: Rolldown.OutputBundle,
  importsOf: ImportsOf,
): Map<string, number> {
  const chunks = chunksOf(bundle)
  const reach = (from: string[], skips: (id: string) => boolean): Set<string> => {
    const reached = new Set(from)
    for (const id of reached) for (const next of importsOf(id)) if (!skips(next)) reached.add(next)
    return reached
  }
  const hooks = new Set(plugins.flatMap(clientFiles))
  const entries = chunks.flatMap((chunk) => (chunk.isEntry && chunk.facadeModuleId) || [])
  const base = reach(entries, (id) => hooks.has(id))

  return new Map(
    plugins.map((plugin) => {
      const own = reach(
        clientFiles(plugin),
        (id) => base.has(id) || id.startsWith(`${PACKAGE_DIR}/`),
      )
      const code = chunks
        .flatMap(({ modules }) => Object.entries(modules))
        .filter(([id]) => own.has(id))
        .map(([id, module]) => minified(id, module.code ?? ''))
        .join('')
      return [plugin.name, code ? gzipSync(code).length : 0]
    }),
  )
}

/** A chunk is minified only as a whole. Out of it a module looks unused, so nothing may be dropped. */
function minified(id: string, code: string): string {
  const options = { compress: false, mangle: { toplevel: true } }
  return minifySync(`${id}.js`, code, options).code || code
}

export function pluginReport(weights: Map<string, number>): string {
  const rows = [...weights].map(([name, bytes]) => [name, kilobytes(bytes)])
  return formatTable([['Plugin', 'Client JS, gzip'], ...rows])
}

export function heavyWarnings(weights: Map<string, number>): string[] {
  return [...weights]
    .filter(([, bytes]) => bytes > HEAVY_BYTES)
    .map(
      ([name, bytes]) =>
        `The plugin ${name} adds ${kilobytes(bytes)} to every page. It could load what can wait with import().`,
    )
}
