import { USES_LOCALES, USES_METADATA, USES_SLOTS } from '../protocol/features.ts'
import { HEAD_MARK } from '../protocol/head.ts'
import { localeCookie } from '../protocol/locales.ts'
import { mapValues, samePlace } from '../protocol/tree.ts'
import type { Core } from '../router/core.ts'
import { subscribe } from '../router/events.ts'
import { headOf } from '../router/head.ts'
import { isTraversal, type Navigation } from '../router/navigation.ts'
import { holesOf, type Screen, type ScreenNode } from '../router/screen.ts'
import { stop } from '../router/settle.ts'
import { createAnnouncer, focusSegment } from './focus.ts'
import { applyHead } from './head.ts'
import { createScrollPositions } from './scroll-positions.ts'
import { hashTarget, keepTrying, restore, reveal, untouched } from './scroll.ts'

/** What a navigation does to the page besides rendering: scroll, focus, `<head>` and announcements. */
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
  notFound(node: ScreenNode): void
  detach(): void
}

/** `changed` gives the top-level elements of the segment that the last navigation changed. */
export function attachPage(core: Core, changed: () => Element[], shellTitle: Element | null): Page {
  const positions = createScrollPositions()
  const announcer = createAnnouncer()
  const controller = new AbortController()
  const missing = new WeakSet<ScreenNode>()
  let headUpdates = 0
  let handled: Screen | undefined
  let focused: Element | null = null
  /** What had the focus when a modal opened. */
  let opener: Element | null = null
  let arrived = false
  let restoring = false
  let jumped = false
  let unannounced = false
  let stopTrying: (() => void) | undefined

  let entryId = core.shownEntry.id

  // A page that is not back at its offsets yet must not overwrite them.
  function save(): void {
    if (!restoring) positions.save(entryId)
  }
  const on = (type: string, listener: () => void): void =>
    addEventListener(type, listener, { signal: controller.signal })

  history.scrollRestoration = 'manual'
  on('pageshow', () => (history.scrollRestoration = 'manual'))
  on('pagehide', () => {
    save()
    positions.persist()
    // The browser restores the window before its first paint, long before any script of ours runs.
    history.scrollRestoration = 'auto'
    stop(core)
  })

  // Firefox scrolls to a plain link's hash before `popstate` tells the router of it.
  globalThis.navigation?.addEventListener(
    'navigate',
    ({ hashChange }) => {
      if (hashChange) save()
      jumped ||= hashChange
    },
    { signal: controller.signal },
  )
  on('hashchange', () => (jumped = false))

  // Some browsers fail a page's requests as soon as it starts to unload.
  function onUnload(): void {
    stop(core)
    page.interrupted = core.active
  }

  const unsubscribe = subscribe(core, ({ type, kind, shallow }) => {
    if (type === 'start') {
      // The browser follows a link to a hash before React commits.
      if (shallow && kind === 'push' && !jumped) save()
      addEventListener('beforeunload', onUnload)
    } else if (!core.active) removeEventListener('beforeunload', onUnload)
    if (type === 'finish' && kind !== 'refresh') refocus()
  })

  function refocus(): void {
    if (arrived && !hashTarget(core.screen.url.hash)) focusSegment(changed(), null)
  }

  function scroll({ navigation, url, place }: Screen, stayed: boolean): void {
    const returning = !navigation || navigation.kind === 'load' || isTraversal(navigation.kind)
    const offsets = returning && !navigation?.redirects && positions.get(entryId)
    if (offsets) {
      const due = navigation && navigation.kind !== 'load' ? offsets : untouched(offsets)
      restoring = true
      stopTrying = keepTrying(
        () => restore(due),
        () => (restoring = false),
      )
    } else if (navigation && navigation.scroll !== false) {
      if (/#(top)?$/i.test(url.href) && !hashTarget(url.hash)) reveal([])
      else if (
        navigation.kind !== 'load' &&
        !navigation.shallow &&
        !(USES_SLOTS && place.from) &&
        !(returning && stayed)
      )
        reveal(changed())
      if (url.hash) stopTrying = keepTrying(() => goToHash(url.hash, navigation.kind === 'load'))
    }
  }

  function goToHash(hash: string, loading: boolean): boolean {
    const element = hashTarget(hash)
    if (!element || (loading && scrollY > 0)) return !!element
    if (location.hash === hash) core.history.markTarget?.()
    else element.scrollIntoView()
    return true
  }

  function asShown(node: ScreenNode): ScreenNode {
    return missing.has(node)
      ? { ...node, entry: node.own['not-found'], slots: {} }
      : { ...node, slots: mapValues(node.slots ?? {}, asShown) }
  }

  async function updateHead(): Promise<void> {
    const { root, url } = core.screen
    const update = USES_METADATA && ++headUpdates
    if (!root || holesOf(root).length > 0) return
    if (USES_METADATA) {
      const head = await headOf(asShown(root), (own) => Promise.resolve(own).catch(() => undefined))
      if (update !== headUpdates) return
      applyHead(head, shellTitle)
    } else if (arrived) {
      // Even an app without metadata may have started on the built-in 404 page, which has a title.
      document.querySelector(`[${HEAD_MARK}]`)?.remove()
    }
    if (!unannounced) return
    unannounced = false
    announcer.textContent =
      document.title || (document.querySelector('h1')?.textContent ?? url.pathname)
  }

  const page: Page = {
    refocus,

    notFound(node) {
      if (USES_METADATA) missing.add(node)
      unannounced ||= arrived
      void updateHead()
    },

    before(next) {
      if (next.url === handled?.url) return
      const { kind, shallow } = next.navigation ?? {}
      if (kind !== 'load' && !shallow) save()
      focused = document.activeElement
    },

    after(screen) {
      const last = handled
      handled = screen
      entryId = core.shownEntry.id
      const { navigation, root, url } = screen
      if (url !== last?.url && root) {
        if (!(navigation?.shallow && navigation.scroll === false)) stopTrying?.()
        arrived = !!navigation && navigation.kind !== 'load' && !navigation.shallow
        unannounced ||= arrived
        if (USES_SLOTS && screen.place.from && !last?.place.from) opener = focused
        const closed =
          USES_SLOTS && last?.place.from && !screen.place.from && isTraversal(navigation?.kind)
        if (arrived) focusSegment(closed && opener ? [opener, ...changed()] : changed(), focused)
        scroll(screen, !!last && samePlace(screen.place, last.place))
      }
      const { locale } = screen.place
      if (USES_LOCALES && locale && last && locale !== last.place.locale)
        document.cookie = localeCookie(locale)
      if (root !== last?.root) void updateHead()
    },

    detach() {
      controller.abort()
      unsubscribe()
      stopTrying?.()
      announcer.remove()
      removeEventListener('beforeunload', onUnload)
      history.scrollRestoration = 'auto'
    },
  }
  return page
}
