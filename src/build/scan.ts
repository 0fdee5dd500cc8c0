import { existsSync } from 'node:fs'
import { join, relative } from 'node:path'
import { globSync } from 'tinyglobby'
import { normalizePath } from 'vite'
import { ROUTE_FILES, RouteError } from '../routes/grammar.ts'
import { createTable, type RouteTable } from '../routes/table.ts'
import type { FileFacts } from './inspect.ts'

export interface SourceFile {
  id: string
  path: string
  /** Its path from the project's root. */
  label: string
  /** What it exported when its wrapper was last made. */
  facts?: FileFacts
}

export interface Scan {
  files: Map<string, SourceFile>
  table: RouteTable
  /** Files that were probably meant to be routed. They may as well be components, so they fail nothing. */
  warnings: string[]
}

export const SOURCE_EXTENSION = /\.[jt]sx?$/

/** Finds the route files in a folder, and throws if they cannot work together. */
export function scanRoutes(root: string, appDir: string): Scan {
  const folder = normalizePath(relative(root, appDir)) || '.'
  if (!existsSync(appDir)) {
    throw new Error(
      `There is no folder ${folder}/. Create ${folder}/page.tsx, or set appDir in segmentRouter().`,
    )
  }

  const files = new Map<string, SourceFile>()
  const others: string[] = []
  const ignore = ['**/node_modules/**', '**/_*/**', '**/.git/**']
  for (const found of globSync('**/*.{js,jsx,ts,tsx}', {
    cwd: appDir,
    dot: true,
    ignore,
  }).toSorted()) {
    const id = found.replace(SOURCE_EXTENSION, '').normalize()
    const label = `${folder}/${found}`
    const name = id.slice(id.lastIndexOf('/') + 1)
    if (!ROUTE_FILES.includes(name)) {
      others.push(found)
      continue
    }
    const twin = files.get(id)
    if (twin) throw new RouteError([twin.label, label], 'are the same route file. Remove one.')
    files.set(id, { id, label, path: normalizePath(join(appDir, found)) })
  }

  const warnings = others.flatMap((found) => {
    const [, dir = '', name = '', extension = ''] = /^(.*\/)?(.*)(\.\w+)$/.exec(found) ?? []
    const meant = ROUTE_FILES.find((kind) => simplify(kind) === simplify(name))
    if (!meant || files.has(`${dir}${meant}`.normalize())) return []
    return `${folder}/${found} is not routed. Did you mean ${meant}${extension}? A _private folder is never checked.`
  })
  if (![...files.keys()].some((id) => /(^|\/)(page|route)$/.test(id))) {
    throw new Error([...warnings, `${folder}/ has no page. Create ${folder}/page.tsx.`].join('\n'))
  }

  const loaders = Object.fromEntries([...files.keys()].map((id) => [id, () => ({})]))
  return { files, warnings, table: createTable(loaders, (id) => files.get(id)?.label ?? id) }
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[^a-z.]/g, '')
}
