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
export const HostContext = /* @__PURE__ */ optionalContext<Host>()
export const ScreenContext = /* @__PURE__ */ optionalContext<Screen>()
export const NodeContext = /* @__PURE__ */ optionalContext<ScreenNode>()
export const PathnameContext = /* @__PURE__ */ optionalContext<string>()
export const SearchContext = /* @__PURE__ */ optionalContext<URLSearchParams>()
export const ParamsContext = /* @__PURE__ */ optionalContext<Params>()
export const LocaleContext = /* @__PURE__ */ optionalContext<string>()

/** Changes when content arrives for the screen. Any change of context retries the fallbacks below it. */
export const ProgressContext = /* @__PURE__ */ optionalContext<number>()

/** Replaces each segment's Suspense boundary, when the server renders a document that has failed. */
export type Suspend = (node: ScreenNode, content: ReactNode) => ReactNode
export const SuspendContext = /* @__PURE__ */ optionalContext<Suspend>()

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
