import { rememberComposed } from '../cache/route-cache.ts'
import { USES_ACTIONS, USES_SLOTS } from '../protocol/features.ts'
import { alike, hasKeptSlots } from '../protocol/tree.ts'
import type { Core } from './core.ts'
import { createEntry, type HistoryEntry } from './history-entry.ts'
import { type AliveScreen, entriesOf, type Screen } from './screen.ts'
import { markShown } from './store.ts'

/** What the router wants shown. */
export interface View {
  screen: Screen
  /** The next screen is not known yet: keep the last, and keep the transition open. */
  waiting?: boolean
}

/** The renderer. It reports back through `commit` and `settle`. */
export interface Renderer {
  render(view: View): void
  /** More content has arrived for what is on screen. */
  retry(): void
}

/** The screen and the history, which are kept in step. */
export interface Stage {
  /** What is on screen. */
  screen: Screen
  view: View
  /** Where the history is. During back and forward it is ahead of the screen. */
  entry: HistoryEntry
  /** The entry that the screen belongs to. */
  shownEntry: HistoryEntry
  renderer?: Renderer
  /** The hidden screens that the next one is not to keep. */
  forgotten?: WeakSet<AliveScreen>
  /** The server actions in flight. Each is told when the user sets off or arrives somewhere. */
  actions?: Set<{ overtaken?: boolean }>
}

/** False while Back is loading: the screen is then not the current entry's, and cannot stay. */
export function inStep({ screen, entry, shownEntry }: Stage): boolean {
  return !!screen.root && entry.id === shownEntry.id
}

export function overtakeActions({ actions = new Set() }: Stage): void {
  for (const action of actions) action.overtaken = true
}

export function show(core: Core, screen: Screen, waiting?: boolean): void {
  core.view = { screen, waiting }
  // With no content to wait for, the URL changes at once.
  if (screen.navigation?.shallow) commit(core, screen)
  core.renderer?.render(core.view)
}

/** Called in the commit that shows `next`, before the DOM changes. */
export function commit(core: Core, next: Screen): void {
  const last = core.screen
  const { navigation, root, url, place, kept } = next
  if (next === last || !navigation || navigation.id < (last.navigation?.id ?? 0)) return
  core.screen = next
  markShown(core, entriesOf(root))
  if (USES_SLOTS && hasKeptSlots(kept) && root && !navigation.failure)
    rememberComposed(core.routes, place, kept, root)

  const first = !navigation.committed
  navigation.committed = true
  if (USES_ACTIONS && url !== last.url && !navigation.shallow) overtakeActions(core)
  // React may still commit a navigation that Back has overtaken. The history is no longer its own.
  if (first && navigation.base !== core.entry.id) return
  if (
    url !== last.url ||
    !alike(place, last.place) ||
    (USES_SLOTS && !alike(kept ?? {}, last.kept ?? {}))
  ) {
    const adds = first && !navigation.moved && navigation.kind === 'push'
    record(core, url, adds && url.href !== core.history.read().url.href)
  }
}

/** Writes what the screen shows into the current history entry, or into a new one. */
export function record(core: Core, url: URL, push?: boolean): void {
  const { place, kept: slots = {} } = core.screen
  const entry = { ...(push ? createEntry(core.entry.index + 1) : core.entry), place, slots }
  core.entry = core.shownEntry = entry
  const present = core.history.read()
  if (!alike([present.url, present.entry], [url, entry])) core.history.write(url, entry, !push)
}
