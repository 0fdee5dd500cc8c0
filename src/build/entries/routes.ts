import { createHash } from 'node:crypto'
import { kindOf } from '../../protocol/address.ts'
import { internal, literal } from '../codegen.ts'
import { inspectFile } from '../inspect.ts'
import type { Project } from '../project.ts'
import type { SourceFile } from '../scan.ts'

export const ROUTES_ID = 'virtual:segment-router/routes'
export const WRAPPER_PREFIX = 'virtual:segment-router/file/'

/** A folder's name may hold characters that mean something in a URL, which a module's id becomes. */
export function wrapperId({ id, label }: SourceFile): string {
  return `${WRAPPER_PREFIX}${createHash('sha256').update(label).digest('hex').slice(0, 16)}/${kindOf(id)}`
}

export function routesModule(project: Project): string {
  const { nextCompat } = project.options
  const files = [...project.scan().files.values()]
  const loader = (file: SourceFile): string =>
    `() => import(${literal(wrapperId(file))})` +
    (nextCompat ? `.then((file) => adaptRouteFile(${literal(kindOf(file.id))}, file))` : '')
  return `
import { createTable } from ${internal('routes/table')}
${nextCompat ? `import { adaptRouteFile } from ${internal('next/route-file')}` : ''}
const labels = new Map(${literal(files.map(({ id, label }) => [id, label]))})
export default createTable({
${files.map((file) => `  ${literal(file.id)}: ${loader(file)},`).join('\n')}
}, (id) => labels.get(id) ?? id)
`
}

/** A route file with the stylesheets of all that it imports, whatever shape its default export has. */
export function wrapperModule(
  file: SourceFile,
  { options: { nextCompat }, building }: Project,
): string {
  if (!building || !file.facts) file.facts = inspectFile(file)
  const path = literal(file.path)
  const kind: string = kindOf(file.id)
  if (nextCompat && kind.endsWith('error')) {
    return `'use client'
import { withReset } from ${internal('next/error-file')}
import View from ${path}
export default withReset(View)`
  }
  const lines = [`export * from ${path}`]
  if (kind !== 'route') lines.push(`export { default } from ${path}`)
  // In development the links come from an async component. Left to race, a page's could beat its layout's.
  const styles = `import.meta.viteRsc.loadCss(${path})`
  if (kind !== 'route' && kind !== 'guard')
    lines.push(`export const $styles = ${building ? styles : `await ${styles}.type()`}`)
  return lines.join('\n')
}
