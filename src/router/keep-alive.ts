import { leafOf, samePlace } from '../protocol/tree.ts'
import type { Core } from './core.ts'
import type { Navigation } from './navigation.ts'
import type { AliveScreen } from './screen.ts'

function hiddenScreens({ screen, forgotten }: Core): AliveScreen[] {
  return screen.alive?.filter((earlier) => !forgotten?.has(earlier)) ?? []
}

/** The hidden screen that a move through the history returns to. */
export function revivedBy(core: Core, navigation: Navigation): AliveScreen | undefined {
  const { moved, committed, shallow, place } = navigation
  if (!moved || committed || shallow) return undefined
  const hidden = hiddenScreens(core)
  return (
    hidden.find((earlier) => earlier.entry.id === core.entry.id) ??
    // Entries that differ only shallowly share a page, which may be the one on screen.
    hidden.find(
      (earlier) => samePlace(earlier.place, place) && !samePlace(core.screen.place, place),
    )
  )
}

/** The screens to keep mounted once a navigation commits. */
export function aliveAfter(core: Core, navigation: Navigation): AliveScreen[] {
  const { kind, moved, committed, shallow } = navigation
  const hidden = hiddenScreens(core)
  if (committed || shallow || !(moved || kind === 'push')) return hidden
  const revived = revivedBy(core, navigation)
  const leaving = { ...core.screen, entry: core.shownEntry, alive: [], navigation: undefined }
  const others = hidden.filter((earlier) => earlier !== revived)
  // A page that failed, or whose content was invalidated, starts afresh.
  const worthKeeping = leaving.root && !leafOf(leaving.root).entry?.spoiled
  return [...(worthKeeping ? [leaving] : []), ...others].slice(0, core.keepAlive)
}

/** The next screen keeps none of the pages that are hidden now. */
export function forgetAlive(core: Core): void {
  for (const earlier of core.screen.alive ?? []) (core.forgotten ??= new WeakSet()).add(earlier)
}
