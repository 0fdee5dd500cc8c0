import { USES_LOCALES, USES_SIGNALS, USES_SLOTS } from '../protocol/features.ts'
import { localeCookie } from '../protocol/locales.ts'
import type { Core } from '../router/core.ts'
import { subscribe } from '../router/events.ts'
import { isTraversal, type Navigation } from '../router/navigation.ts'
import type { Screen, ScreenNode } from '../router/screen.ts'
import { stop } from '../router/settle.ts'
import { createAnnouncer } from './announcer.ts'
import { focusSegment } from './focus.ts'
import { followHead } from './head.ts'
import { followScroll } from './scroll-policy.ts'
import { hashTarget } from './scroll.ts'

/** Tells scroll, focus, `<head>` and the announcer of each navigation, in the right order. */
export interface Page {
  /** The navigation that was still loading when the document began to unload. */
  interrupted?: Navigation
  /** Runs in a commit, before the DOM changes. */
  before(next: Screen): void
  /** Runs in a commit, after the DOM has changed. */
  after(screen: Screen): void
  /** Gives the changed segment the focus that its fallback took with it. */
  refocus(): void
  /** This node's boundary shows its `not-found`, whose metadata then counts in its place. */
  notFound?(node: ScreenNode): void
  detach(): void
}

/** `changed` gives the top-level elements of the segment that the last navigation changed. */
export function attachPage(core: Core, changed: () => Element[], shellTitle: Element | null): Page {
  const controller = new AbortController()
  const { signal } = controller
  const scrolling = followScroll(core, changed, signal)
  const announcer = createAnnouncer()
  const missing = new WeakSet<ScreenNode>()
  const updateHead = followHead(core, missing, shellTitle, announce)
  let handled: Screen | undefined
  let focused: Element | null = null
  /** What had the focus when a modal opened. */
  let opener: Element | null = null
  let arrived = false
  let unannounced = false

  function announce(): void {
    if (!unannounced) return
    unannounced = false
    announcer.textContent =
      document.title || (document.querySelector('h1')?.textContent ?? core.screen.url.pathname)
  }

  function refocus(): void {
    if (arrived && !hashTarget(core.screen.url.hash)) focusSegment(changed(), null)
  }

  // Some browsers fail a page's requests as soon as it starts to unload.
  function onUnload(): void {
    stop(core)
    page.interrupted = core.active
  }

  addEventListener('pagehide', () => stop(core), { signal })
  const unsubscribe = subscribe(core, ({ type, kind, shallow }) => {
    if (type === 'start' && shallow && kind === 'push') scrolling.beforeJump()
    if (!core.active) removeEventListener('beforeunload', onUnload)
    else if (!core.active.loaded) addEventListener('beforeunload', onUnload, { signal })
    if (type === 'finish' && kind !== 'refresh') refocus()
  })

  const page: Page = {
    refocus,

    before({ url, navigation }) {
      if (url === handled?.url) return
      if (navigation?.kind !== 'load' && !navigation?.shallow) scrolling.save()
      focused = document.activeElement
    },

    after(screen) {
      const last = handled
      const { navigation, root, url, place } = (handled = screen)
      if (url !== last?.url && root) {
        arrived = !!navigation && navigation.kind !== 'load' && !navigation.shallow
        unannounced ||= arrived
        if (USES_SLOTS && place.from && !last?.place.from) opener = focused
        const closed =
          USES_SLOTS && last?.place.from && !place.from && isTraversal(navigation?.kind)
        if (arrived) focusSegment(closed && opener ? [opener, ...changed()] : changed(), focused)
      }
      scrolling.after(screen, last)
      if (USES_LOCALES && place.locale && last && place.locale !== last.place.locale)
        document.cookie = localeCookie(place.locale)
      if (root !== last?.root) updateHead(arrived)
    },

    detach() {
      controller.abort()
      unsubscribe()
      announcer.remove()
    },
  }
  if (USES_SIGNALS) {
    page.notFound = (node) => {
      missing.add(node)
      unannounced ||= arrived
      updateHead(arrived)
    }
  }
  return page
}
