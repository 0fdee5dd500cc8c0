import { gzipSync } from 'node:zlib'
import type { Rolldown } from 'vite'
import type { Rendered } from '../protocol/prerendered.ts'
import type { Assets } from '../protocol/wire.ts'
import { chainTo } from '../routes/build-tree.ts'
import { formatPattern } from '../routes/grammar.ts'
import type { Project } from './project.ts'

export interface ReportInput {
  bundle: Rolldown.OutputBundle
  /** The URLs that every page loads. */
  shared: string[]
  assets: Record<string, Assets>
  rendered: Rendered | undefined
}

export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`
}

/** The table that a build prints: each route, whether it is static, and the client bytes that it adds. */
export function routeReport(
  project: Project,
  { bundle, shared, assets, rendered }: ReportInput,
): string {
  const { table } = project.scan()
  const sizes = new Map<string, number>()
  for (const output of Object.values(bundle)) {
    if (!/\.(js|css)$/.test(output.fileName)) continue
    sizes.set(
      baseName(output.fileName),
      gzipSync(output.type === 'chunk' ? output.code : output.source).length,
    )
  }
  const size = (urls: string[]): string =>
    kilobytes([...new Set(urls)].reduce((sum, url) => sum + (sizes.get(baseName(url)) ?? 0), 0))

  const staticPages = new Map<string, number>()
  for (const { id } of rendered?.pages ?? []) staticPages.set(id, (staticPages.get(id) ?? 0) + 1)

  const routes = new Map<string, { type: string; urls: string[] }>()
  for (const { id, kind, dirs, pattern, interception } of table.files.values()) {
    if (kind !== 'page' && kind !== 'route') continue
    const name = formatPattern(pattern) + (interception ? ' (intercepted)' : '')
    const ids =
      kind === 'page'
        ? chainTo(table, dirs, id).flatMap((link) => [link.id, ...link.boundaries])
        : []
    const row = routes.get(name) ?? { type: kind === 'route' ? 'handler' : 'dynamic', urls: [] }
    const count = staticPages.get(id)
    if (count) row.type = name.includes('[') ? `static (${count})` : 'static'
    row.urls.push(
      ...ids.flatMap((file) => [...(assets[file]?.js ?? []), ...(assets[file]?.css ?? [])]),
    )
    routes.set(name, row)
  }

  return formatTable([
    ['Route', 'Type', 'Client JS and CSS, gzip'],
    ...[...routes]
      .toSorted(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, { type, urls }]) => [name, type, type === 'handler' ? '' : size(urls)]),
    ['Shared by all', '', size(shared)],
  ])
}

export function formatTable(rows: string[][]): string {
  const widths = rows[0]?.map(
    (_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)) + 2,
  )
  const line = (row: string[]): string =>
    row
      .map((cell, column) => cell.padEnd(widths?.[column] ?? 0))
      .join('')
      .trimEnd()
  return `\n${rows.map(line).join('\n')}\n`
}

function baseName(url: string): string {
  return url.slice(url.lastIndexOf('/') + 1)
}
