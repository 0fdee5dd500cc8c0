import { addChain, chainTo } from './build-tree.ts'
import { formatPattern, isPrivate, parseRouteFile, RouteError, type RouteFile } from './grammar.ts'
import { createTrie, insert, type Trie } from './trie.ts'

/** A route file's exports. */
export type RouteModule = Record<string, unknown>

/** Loads a route file, usually with `import()`. */
export type RouteLoader = () => Promise<object> | object

/** An app's routes, as made by `defineRoutes`. */
export interface RouteTable<Id extends string = string> {
  /** For types only: it is what `Register` reads. */
  ids?: Id
  files: Map<string, RouteFile>
  /** Pages and `route` handlers. */
  pages: Trie
  interceptions: Trie
  /** The names of the slots in each folder. */
  slots: Map<string, Set<string>>
  /** The folders that have a guard. */
  guarded: Set<string>
  /** What errors call a file. */
  label(id: string): string
  /** A module that has loaded before comes back at once. */
  load(id: string): RouteModule | Promise<RouteModule>
}

/**
 * Makes a route table from loaders, keyed by path as files in `app/` are, without the extension:
 * `{ layout: …, 'shop/[id]/page': … }`. Throws, naming the keys, if they contradict each other.
 */
export function defineRoutes<Id extends string>(loaders: Record<Id, RouteLoader>): RouteTable<Id> {
  return createTable(loaders, (id) => id) as RouteTable<Id>
}

export function createTable(
  loaders: Record<string, RouteLoader>,
  label: RouteTable['label'],
): RouteTable {
  const loaded = new Map<string, RouteModule>()
  const table: RouteTable = {
    files: new Map(),
    pages: createTrie(),
    interceptions: createTrie(),
    slots: new Map(),
    guarded: new Set(),
    label,
    load: (id) => loaded.get(id) ?? load(id),
  }

  async function load(id: string): Promise<RouteModule> {
    const module = (await loaders[id]?.()) as RouteModule | undefined
    if (!module || (!module.default && table.files.get(id)?.kind !== 'route')) {
      throw new RouteError([label(id)], 'has no default export. Add one, or rename the file.')
    }
    loaded.set(id, module)
    return module
  }

  for (const id of Object.keys(loaders).toSorted()) {
    if (isPrivate(id)) continue
    if (typeof loaders[id] !== 'function') {
      throw new RouteError([label(id)], "needs a loader, such as () => import('./file').")
    }
    table.files.set(id, parseRouteFile(id, label(id)))
  }
  for (const file of table.files.values()) {
    addSlots(table, file)
    if (file.kind === 'guard') table.guarded.add(file.id.slice(0, -'guard'.length))
    if (file.kind === 'page' || file.kind === 'route') addUrl(table, file)
  }
  return table
}

function addSlots(table: RouteTable, { id, dirs }: RouteFile): void {
  for (const [index, owner] of dirs.entries()) {
    const folder = dirs[index + 1]?.slice(owner.length, -1)
    if (!folder?.startsWith('@')) continue
    if (!table.files.has(`${owner}layout`)) {
      const problem = `is in the slot ${folder}, which no layout renders. Add a layout beside ${folder}.`
      throw new RouteError([table.label(id)], problem)
    }
    table.slots.set(owner, (table.slots.get(owner) ?? new Set<string>()).add(folder.slice(1)))
  }
}

function addUrl(table: RouteTable, file: RouteFile): void {
  if (file.kind === 'route' && (file.slotDir || file.interception)) {
    throw new RouteError([table.label(file.id)], 'cannot be in a slot or an interception. Move it.')
  }
  const rival = insert(file.interception ? table.interceptions : table.pages, file).find(
    (other) =>
      other.kind === 'route' ||
      file.kind === 'route' ||
      (other.slotDir === file.slotDir && other.interception?.dir === file.interception?.dir) ||
      excludeEachOther(table, [other, file]),
  )
  if (rival) {
    const url = formatPattern(
      rival.pattern.length < file.pattern.length ? rival.pattern : file.pattern,
    )
    const files = [table.label(rival.id), table.label(file.id)]
    throw new RouteError(files, `both serve ${url}. Remove or rename one.`)
  }
}

/**
 * Pages in different slots share a URL, unless they lie under different layouts. Interceptions and
 * catch-alls may: which of those shows is decided by the page around them.
 */
function excludeEachOther(table: RouteTable, files: RouteFile[]): boolean {
  if (
    files.some(
      ({ interception, pattern }) => interception || pattern.at(-1)?.type.endsWith('catch-all'),
    )
  )
    return false
  const top = {}
  return !files.every(({ dirs, id }) => addChain(top, chainTo(table, dirs, id)))
}
