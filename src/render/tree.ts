import { hash } from '../protocol/address.ts'
import { filesOf, mapValues, type Visit } from '../protocol/tree.ts'
import type { Place, RouteNode, Segment } from '../protocol/wire.ts'
import type { RouteModule, RouteTable } from '../routes/table.ts'
import { builtInModule, type BuiltInOptions } from './built-in.tsx'
import type { BoundFile } from './segment.tsx'

/** Loads a route file. One that has loaded before comes back at once. */
export function bindFile(
  table: RouteTable,
  { node, place, address }: Visit,
  builtIn: BuiltInOptions,
): BoundFile | Promise<BoundFile> {
  const { id } = node
  const bind = (module: RouteModule): BoundFile => ({
    node,
    place,
    module,
    address,
    label: table.label(id),
  })
  const module = table.files.has(id) ? table.load(id) : builtInModule(id, builtIn, place.locale)
  return module instanceof Promise ? module.then(bind) : bind(module)
}

/** The tree with its rendered segments. Flight starts them in the order of the fields: outermost first. */
export function withSegments(
  node: RouteNode,
  segments: ReadonlyMap<RouteNode, Segment>,
): RouteNode {
  const { slots, boundaries, ...own } = node
  const fill = (child: RouteNode): RouteNode => withSegments(child, segments)
  const segment = segments.get(node)
  return {
    ...own,
    ...(boundaries && { boundaries: boundaries.map(fill) }),
    ...(segment && { segment }),
    ...(slots && { slots: mapValues(slots, fill) }),
  }
}

/** The files of a route, each key once, with whether the client says that it holds them. */
export function distinctFiles(
  tree: RouteNode,
  place: Place,
  held: string[],
): (Visit & { held: boolean })[] {
  const seen = new Set<string>()
  return filesOf(tree, place)
    .filter(({ address: { key } }) => !seen.has(key) && seen.add(key))
    .map((file) => ({ ...file, held: held.length > 0 && held.includes(hash(file.address.key)) }))
}
