import { preload, preloadModule } from 'react-dom'
import { invalidates } from '../protocol/invalidation.ts'
import { rejected } from '../protocol/signals.ts'
import { leafOf, type Visit } from '../protocol/tree.ts'
import type { Answer, Assets, RouteNode, Segment } from '../protocol/wire.ts'
import type { Resolution } from '../render/resolve.ts'
import { asElement, renderSegment, tagsOf } from '../render/segment.tsx'
import { bindFile, distinctFiles, withSegments } from '../render/tree.ts'
import { withAlternates } from './alternates.ts'
import type { Exchange } from './exchange.ts'
import { within } from './limits.ts'

export type Page = Extract<Resolution, { type: 'page' }>

/** Which files to render: those that the client lacks, its shell's, or those that an action has invalidated. */
export type Scope = 'missing' | 'shell' | 'invalidated'

/** The answer for a page. Its components start to run, side by side, when Flight renders it. */
export async function renderPage(
  exchange: Exchange,
  page: Page,
  scope: Scope,
): Promise<Answer & { tree: RouteNode }> {
  const { app, query, invalidated } = exchange
  const { route, place, refusal } = page
  exchange.phase = 'render'
  const files = distinctFiles(route.tree, place, query?.held ?? [])
  const segments = new Map<RouteNode, Segment>()

  async function render(file: Visit, lacking: boolean): Promise<void> {
    try {
      const { id } = file.node
      const isStale = (tags: string[] | undefined): boolean =>
        invalidated.some((filter) => invalidates(filter, file.address.parts, tags))
      const stored = app.prerendered && (await app.prerendered.segment(id, file.place))
      if (stored) {
        if (lacking || isStale(stored.tags)) segments.set(file.node, stored)
        return
      }
      const bound = await bindFile(app.routes, file, { document: true, error: refusal?.error })
      if (lacking || isStale(tagsOf(bound)))
        segments.set(file.node, renderSegment(bound, asElement))
    } catch (error) {
      // A file that cannot load fails alone, inside its boundaries.
      segments.set(file.node, { node: rejected(error) })
    }
  }

  const loading = Promise.all(
    files.flatMap((file) => {
      const lacking = !file.held && (scope === 'missing' || (scope === 'shell' && file.inShell))
      return lacking || invalidated.length > 0 ? render(file, lacking) : []
    }),
  )
  await within(app.limits, 'renderTime', "Loading the route's files", loading)

  const leaf = leafOf(route.tree)
  const own = app.locales && !refusal && segments.get(leaf)
  if (own) segments.set(leaf, withAlternates(exchange, own, place))

  const assets =
    scope === 'shell'
      ? files.flatMap((file) => (file.held ? [] : (app.assets?.(file.node.id) ?? [])))
      : []
  return {
    ...route,
    tree: withSegments(route.tree, segments),
    ...(refusal && { refused: true }),
    ...(assets.length > 0 && { preload: <Preload assets={assets} /> }),
  }
}

/** The same answer, with its page replaced by an error. */
export function withFailure<Rendered extends { tree: RouteNode }>(
  answer: Rendered,
  error: unknown,
): Rendered {
  leafOf(answer.tree).segment = { node: rejected(error) }
  return answer
}

/** Flight sends these calls to the browser as hints. */
function Preload({ assets }: { assets: Assets[] }): null {
  for (const { js, css } of assets) {
    for (const href of js) preloadModule(href, { as: 'script', crossOrigin: '' })
    for (const href of css) preload(href, { as: 'style', crossOrigin: 'anonymous' })
  }
  return null
}
