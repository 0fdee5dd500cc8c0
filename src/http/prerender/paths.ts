import type { Params } from '../../protocol/address.ts'
import { formatPattern, RouteError, type RouteFile } from '../../routes/grammar.ts'
import type { RouteTable } from '../../routes/table.ts'

type Generate = (props: { params: Params }) => unknown

/** The paths to prerender a file for, from `generateStaticParams` in it and in the layouts above. */
export async function staticPaths(table: RouteTable, file: RouteFile): Promise<string[]> {
  let sets: Params[] = [{}]
  for (const id of new Set([...file.dirs.map((dir) => `${dir}layout`), file.id])) {
    const module = table.files.has(id) ? await table.load(id) : {}
    if (!('generateStaticParams' in module)) continue
    const extended: Params[] = []
    for (const params of sets) {
      const list = await (module.generateStaticParams as Generate)({ params })
      if (!Array.isArray(list) || list.some((own) => typeof own !== 'object' || own === null)) {
        throw new RouteError(
          [table.label(id)],
          'has a generateStaticParams that must return a list of params objects.',
        )
      }
      for (const own of list as Params[]) extended.push({ ...params, ...own })
    }
    sets = extended
  }
  return [...new Set(sets.map((params) => fill(table, file, params)))]
}

function fill(table: RouteTable, { id, pattern }: RouteFile, params: Params): string {
  const parts = pattern.flatMap(({ type, name }) => {
    if (type === 'static') return name
    const value: unknown = params[name] ?? (type === 'optional-catch-all' ? [] : undefined)
    const values: unknown[] =
      type === 'param' ? [value] : Array.isArray(value) ? value : [undefined]
    const usable = (part: unknown): boolean =>
      /string|number/.test(typeof part) && !/^\.{0,2}$/.test(String(part))
    if (values.every(usable) && (values.length > 0 || type === 'optional-catch-all'))
      return values.map(String)
    const shape = type === 'param' ? 'a string' : 'a list of strings'
    throw new RouteError(
      [table.label(id)],
      `is prerendered for ${formatPattern(pattern)}, so generateStaticParams must give each "${name}" as ${shape}, not ${JSON.stringify(value)}.`,
    )
  })
  return `/${parts.map(encodeURIComponent).join('/')}`
}
