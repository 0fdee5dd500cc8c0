import { USES_SLOTS } from '../protocol/features.ts'
import { samePlace } from '../protocol/tree.ts'
import type { Core } from '../router/core.ts'
import { isTraversal } from '../router/navigation.ts'
import type { Screen } from '../router/screen.ts'
import { createScrollPositions } from './scroll-positions.ts'
import { hashTarget, keepTrying, restore, reveal, untouched } from './scroll.ts'

/** Decides when offsets are saved, and where a navigation scrolls to. */
export interface Scrolling {
  save(): void
  /** The browser follows a link to a hash before React commits. */
  beforeJump(): void
  after(screen: Screen, last: Screen | undefined): void
}

export function followScroll(core: Core, changed: () => Element[], signal: AbortSignal): Scrolling {
  const positions = createScrollPositions()
  let entryId = core.shownEntry.id
  let restoring = false
  let jumped = false
  let stopTrying: (() => void) | undefined

  // A page that is not back at its offsets yet must not overwrite them.
  function save(): void {
    if (!restoring) positions.save(entryId)
  }

  history.scrollRestoration = 'manual'
  addEventListener('pageshow', () => (history.scrollRestoration = 'manual'), { signal })
  addEventListener(
    'pagehide',
    () => {
      save()
      positions.persist()
      // The browser restores the window before its first paint, long before any script of ours runs.
      history.scrollRestoration = 'auto'
    },
    { signal },
  )
  signal.addEventListener('abort', () => {
    stopTrying?.()
    history.scrollRestoration = 'auto'
  })

  // Firefox scrolls to a plain link's hash before `popstate` tells the router of it.
  globalThis.navigation?.addEventListener(
    'navigate',
    ({ hashChange }) => {
      if (hashChange) save()
      jumped ||= hashChange
    },
    { signal },
  )
  addEventListener('hashchange', () => (jumped = false), { signal })

  function goToHash(hash: string, loading: boolean): boolean {
    const element = hashTarget(hash)
    if (!element || (loading && scrollY > 0)) return !!element
    if (location.hash === hash) core.history.markTarget?.()
    else element.scrollIntoView()
    return true
  }

  return {
    save,
    beforeJump() {
      if (!jumped) save()
    },
    after({ navigation, root, url, place }, last) {
      entryId = core.shownEntry.id
      if (url === last?.url || !root) return
      const { kind = 'load', shallow, scroll, redirects } = navigation ?? {}
      if (!(shallow && scroll === false)) stopTrying?.()

      const loading = kind === 'load'
      const returning = loading || isTraversal(kind)
      const offsets = returning && !redirects && positions.get(entryId)
      if (offsets) {
        const due = loading ? untouched(offsets) : offsets
        restoring = true
        stopTrying = keepTrying(
          () => restore(due),
          () => (restoring = false),
        )
      } else if (navigation && scroll !== false) {
        const stayed =
          shallow ||
          (USES_SLOTS && place.from) ||
          (returning && last && samePlace(place, last.place))
        if (/#(top)?$/i.test(url.href) && !hashTarget(url.hash)) reveal([])
        else if (!loading && !stayed) reveal(changed())
        if (url.hash) stopTrying = keepTrying(() => goToHash(url.hash, loading))
      }
    },
  }
}
