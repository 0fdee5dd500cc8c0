import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Rendered } from '../protocol/prerendered.ts'
import { createSite } from '../protocol/site.ts'
import { splitPath } from '../protocol/url.ts'
import { RouteError } from '../routes/grammar.ts'
import type { Project } from './project.ts'

/** An app that never mentions prerendering carries none of its code, and is not run by its build. */
export function mayPrerender(project: Project): boolean {
  const { output, nextCompat } = project.options
  const mention = nextCompat ? /\bprerender\b|force-static/ : /\bprerender\b/
  const mentions = ({ path }: { path: string }): boolean => mention.test(readFileSync(path, 'utf8'))
  return (
    project.building && (output === 'static' || [...project.scan().files.values()].some(mentions))
  )
}

/** Stores the results as modules, which any runtime can load. Returns the code of the map that finds them. */
export function storeForServer({ outDir }: Project, { segments, pages }: Rendered): string {
  const etag = (text: string): string =>
    createHash('sha256').update(text).digest('base64url').slice(0, 16)
  const entries = [
    ...segments,
    ...pages.map(({ key, html, flight }) => ({ key, html, flight, etag: etag(html + flight) })),
  ]
  const loaders = entries.map(({ key, ...stored }, index) => {
    write(join(outDir, `rsc/prerendered/${index}.js`), `export default ${JSON.stringify(stored)}\n`)
    return `[${JSON.stringify(key)}, () => import('./prerendered/${index}.js')],\n`
  })
  return `new Map([\n${loaders.join('')}])`
}

/** Nothing runs on a file server, so what needs to run must not be dropped in silence. */
export function refuseServerFeatures(project: Project): void {
  const { files, table } = project.scan()
  for (const { id, label } of files.values()) {
    const kind = table.files.get(id)?.kind
    if (kind === 'guard' || kind === 'route') {
      throw new RouteError(
        [label],
        "needs a server, and output is 'static'. Remove the file or the option.",
      )
    }
  }
}

export function writeStaticSite(
  { outDir, options }: Project,
  { pages, notFound = '' }: Rendered,
  build: string,
): void {
  const baseDepth = splitPath(createSite(options).base).length
  for (const { href, html, flight } of pages) {
    const parts = splitPath(href).slice(baseDepth)
    if (parts.some((part) => /[/\\\0]/.test(part)))
      throw new Error(`${href} cannot be a file: a param holds a slash.`)
    const dir = join(outDir, 'client', ...parts)
    write(join(dir, 'index.html'), Buffer.from(html, 'base64'))
    write(join(dir, `flight.${build}.txt`), Buffer.from(flight, 'base64'))
  }
  write(join(outDir, 'client/404.html'), Buffer.from(notFound, 'base64'))
}

function write(path: string, content: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}
