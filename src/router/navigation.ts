import type { NavigationInfo, NavigationKind } from './events.ts'
import type { Target } from './plan.ts'
import type { Entry, Screen, ScreenNode } from './screen.ts'
import type { Load } from './store.ts'

/** Options of `push`, `replace`, `softPush` and `softReplace`. */
export interface NavigateOptions {
  /** False leaves the scroll position alone. */
  scroll?: boolean
  /** Changes the URL and its hooks, and nothing else. */
  shallow?: boolean
  /** False goes to the real page of a URL that would be intercepted. */
  intercept?: boolean
  /** Switches to this locale. False leaves the href without a locale's prefix. */
  locale?: string | false
  /** View transition types, added to the navigation's kind. */
  transitionTypes?: string[]
}

/** How a navigation, or one stage of it, ended. `document` means that the browser took over. */
export type Outcome = 'done' | 'aborted' | 'blocked' | 'failed' | 'document'

/** Two promises that never reject. */
export interface NavigationHandle {
  /** All content has arrived. Safe to await anywhere. */
  loaded: Promise<Outcome>
  /** The URL and the screen have changed. Inside an async transition this would wait for ever. */
  committed: Promise<Outcome>
}

/** Where a navigation goes, and how. */
export interface Intent extends Target, NavigateOptions {
  kind: NavigationKind
  url: URL
  /** The history is at this entry already, so the commit does not add one. */
  moved?: boolean
  /** Identifies the link that started it. */
  link?: unknown
  /** A response that is known to be the answer. */
  load?: Load
  redirects?: number
}

export interface Navigation extends Intent {
  id: number
  info: NavigationInfo
  handle: NavigationHandle
  resolveLoaded(outcome: Outcome): void
  resolveCommitted(outcome: Outcome): void
  /** The tree that was on screen at the start. */
  before: ScreenNode | undefined
  /** The id of the history entry at the start. */
  base: string
  /** How often it has had to ask again. */
  retries: number
  cached?: boolean
  /** What it counts on reusing. */
  reused?: Map<string, Entry>
  /** The latest screen that it has handed to React. */
  screen?: Screen
  /** That screen's content has all arrived. */
  loaded?: boolean
  committed?: boolean
  /** Its `commit` event has been sent. */
  announced?: boolean
  failure?: { error: unknown }
}

/** Invalidations that keep coming must not keep a navigation from ever committing. */
export const MAX_RETRIES = 2

export function settledHandle(outcome: Outcome): NavigationHandle {
  return { loaded: Promise.resolve(outcome), committed: Promise.resolve(outcome) }
}

export function deferred<Value>(): [Promise<Value>, (value: Value) => void] {
  let resolve!: (value: Value) => void
  return [new Promise<Value>((settle) => (resolve = settle)), resolve]
}

export function isTraversal(kind: NavigationKind | undefined): boolean {
  return kind === 'back' || kind === 'forward'
}
