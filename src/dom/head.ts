import { USES_METADATA } from '../protocol/features.ts'
import { HEAD_MARK, type MergedHead } from '../protocol/head.ts'
import { mapValues } from '../protocol/tree.ts'
import type { Core } from '../router/core.ts'
import { headOf } from '../router/head.ts'
import { holesOf, type ScreenNode } from '../router/screen.ts'

/** Makes the function that brings `<head>` up to date with the screen. `missing` nodes show their `not-found`. */
export function followHead(
  core: Core,
  missing: WeakSet<ScreenNode>,
  shellTitle: Element | null,
  onUpdate: () => void,
): (navigated: boolean) => void {
  let updates = 0

  function asShown(node: ScreenNode): ScreenNode {
    return missing.has(node)
      ? { ...node, entry: node.own['not-found'], slots: {} }
      : { ...node, slots: mapValues(node.slots ?? {}, asShown) }
  }

  return async (navigated) => {
    const { root } = core.screen
    const update = USES_METADATA && ++updates
    if (!root || holesOf(root).length > 0) return
    if (USES_METADATA) {
      const head = await headOf(asShown(root), (own) => Promise.resolve(own).catch(() => undefined))
      if (update !== updates) return
      applyHead(head, shellTitle)
    } else if (navigated) {
      // Even an app without metadata may have started on the built-in 404 page, which has a title.
      document.querySelector(`[${HEAD_MARK}]`)?.remove()
    }
    onUpdate()
  }
}

/**
 * Makes the metadata elements in `<head>` match, leaving alone those that already do. `shell` is the
 * title of a static HTML file, which serves as the default.
 */
function applyHead(head: MergedHead, shell: Element | null): void {
  const { title = shell?.textContent, tags } = head
  shell?.setAttribute(HEAD_MARK, '')
  const wanted = tags.map((tag) => create('rel' in tag ? 'link' : 'meta', tag))
  // A title that the app renders itself wins.
  if (title !== undefined && !document.querySelector(`head>title:not([${HEAD_MARK}])`)) {
    wanted.push(Object.assign(create('title', {}), { textContent: title }))
  }
  for (const present of document.head.querySelectorAll(`[${HEAD_MARK}]`)) {
    const index = wanted.findIndex((element) => element.isEqualNode(present))
    if (index < 0) present.remove()
    else wanted.splice(index, 1)
  }
  document.head.append(...wanted)
}

function create(name: string, attributes: Record<string, string>): Element {
  const element = document.createElement(name)
  for (const pair of Object.entries({ ...attributes, [HEAD_MARK]: '' }))
    element.setAttribute(...pair)
  return element
}
