import {
  type Context,
  createContext,
  type FragmentInstance,
  type ReactNode,
  useContext,
} from 'react'
import type { IntentTracker } from '../dom/intent.ts'
import type { Page } from '../dom/page.ts'
import type { Viewport } from '../dom/viewport.ts'
import type { Params } from '../protocol/address.ts'
import type { Core } from '../router/core.ts'
import type { Entry, Screen, ScreenNode } from '../router/screen.ts'

/** What one `<AppRouter>` gives the components below it. It never changes. */
export interface Host {
  core: Core
  viewport: Viewport
  intent: IntentTracker
  /** A ref for the segment that the last navigation changed. */
  markChanged: (segment: FragmentInstance | null) => void
  /** Set while the router is mounted and owns the document. */
  page?: Page
  /** For each mounted segment, a function that throws an error to its boundaries. */
  throwers: WeakMap<Entry, (error: unknown) => void>
}

// Each value has a context of its own, so that a hook renders again only when its value changes.
export const HostContext = optionalContext<Host>()
export const ScreenContext = optionalContext<Screen>()
export const NodeContext = optionalContext<ScreenNode>()
export const PathnameContext = optionalContext<string>()
export const SearchContext = optionalContext<URLSearchParams>()
export const ParamsContext = optionalContext<Params>()
export const LocaleContext = optionalContext<string>()

/** Changes when content arrives for the screen. Any change of context retries the fallbacks below it. */
export const ProgressContext = optionalContext<number>()

/** Replaces each segment's Suspense boundary, when the server renders a document that has failed. */
export type Suspend = (node: ScreenNode, content: ReactNode) => ReactNode
export const SuspendContext = optionalContext<Suspend>()

export function optionalContext<Value>(): Context<Value | undefined> {
  return createContext<Value | undefined>(undefined)
}

export function useRequired<Value>(context: Context<Value | undefined>): Value {
  const value = useContext(context)
  if (value === undefined) {
    throw new Error("The router's components and hooks work only inside <AppRouter>.")
  }
  return value
}
