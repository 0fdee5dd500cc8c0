'use client'
import { use, useCallback, useContext, useMemo, useSyncExternalStore } from 'react'
import type { Params } from '../protocol/address.ts'
import { type NavigationInfo, subscribe } from '../router/events.ts'
import type { Navigation } from '../router/navigation.ts'
import { type Router, routerOf } from '../router/router.ts'
import {
  HostContext,
  LocaleContext,
  ParamsContext,
  PathnameContext,
  SearchContext,
  useRequired,
} from './context.ts'
import { SelectionContext } from './selection.tsx'

/** The router. It never causes a render. */
export function useRouter(): Router {
  return routerOf(useRequired(HostContext).core)
}

/** The URL's path, percent-encoded, without the base path. */
export function usePathname(): string {
  return useRequired(PathnameContext)
}

/** The URL's query. To change it, copy it and navigate. */
export function useSearchParams(): URLSearchParams {
  return useRequired(SearchContext)
}

/** The decoded params of the route on screen. */
export function useParams<Shape extends Params = Params>(): Shape {
  return useRequired(ParamsContext) as Shape
}

/** The current locale. Undefined in an app without `locales`. */
export function useLocale(): string | undefined {
  return useContext(LocaleContext)
}

/** The first URL part below the nearest layout, in one of its slots. Null on the layout's own page. */
export function useSelectedLayoutSegment(slot = 'children'): string | null {
  const contexts = useContext(SelectionContext)[slot]
  return contexts ? use(contexts.first) : null
}

/** Every URL part below the nearest layout, in one of its slots. A catch-all counts as one. */
export function useSelectedLayoutSegments(slot = 'children'): string[] {
  const contexts = useContext(SelectionContext)[slot]
  const json = contexts ? use(contexts.all) : '[]'
  return useMemo(() => JSON.parse(json) as string[], [json])
}

/** The navigation that has started and not committed yet, or null. */
export function useNavigation(): NavigationInfo | null {
  return usePending((navigation) => navigation?.info ?? null)
}

export function usePending<Value>(select: (navigation: Navigation | undefined) => Value): Value {
  const { core } = useRequired(HostContext)
  return useSyncExternalStore(
    useCallback((listener: () => void) => subscribe(core, listener), [core]),
    () => select(core.active?.committed ? undefined : core.active),
    () => select(undefined),
  )
}
