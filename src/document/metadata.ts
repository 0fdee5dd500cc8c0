import type { MergedHead } from '../protocol/head.ts'
import { nextTask } from '../protocol/output.ts'
import { isNotFound } from '../protocol/signals.ts'
import { flatten, leafOf, mapValues } from '../protocol/tree.ts'
import { headOf } from '../router/head.ts'
import type { ScreenNode } from '../router/screen.ts'

/**
 * The metadata for a document's `<head>`. It is waited for unless that would hold back a fallback;
 * then the head gets what is ready, and the browser adds the rest.
 */
export async function documentHead(
  root: ScreenNode,
  wait: boolean,
  onError: (error: unknown, head: unknown) => void,
): Promise<MergedHead> {
  if (!flatten(root).some(({ entry }) => entry?.segment.head)) return { tags: [] }
  let deadline: Promise<undefined> | undefined
  return headOf(root, async (head) => {
    if (!head || !('then' in head)) return head
    const settled = Promise.resolve(head).catch((error: unknown) => {
      onError(error, head)
      return undefined
    })
    return wait
      ? settled
      : Promise.race([
          settled,
          (deadline ??= new Promise((resolve) => nextTask(() => resolve(undefined)))),
        ])
  })
}

/** The screen as a 404 shows it: the nearest `not-found` in place of all that it hides. */
export function withNotFound(root: ScreenNode, failedHeads: ReadonlySet<unknown>): ScreenNode {
  const threw = ({ entry }: ScreenNode): boolean =>
    failedHeads.has(entry?.segment.head) ||
    isNotFound((entry?.segment.node as { reason?: unknown } | undefined)?.reason)
  // A client component leaves no mark on its segment.
  const shown = (flatten(root).find(threw) ?? leafOf(root)).nearest['not-found']
  const replace = (node: ScreenNode): ScreenNode =>
    shown && node.own['not-found'] === shown
      ? { ...node, entry: shown, slots: undefined }
      : { ...node, slots: node.slots && mapValues(node.slots, replace) }
  return replace(root)
}
