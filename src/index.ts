export type { StaleTimes } from './cache/entry.ts'
export type { PluginFile } from './document/plugins/types.ts'
export { browserHistory } from './dom/browser-history.ts'
export { hashHistory } from './dom/hash-history.ts'
export type { Params } from './protocol/address.ts'
export { type Href, href, permanentRedirect, redirect } from './protocol/href.ts'
export type { Locales } from './protocol/locales.ts'
export type { Register } from './protocol/registry.ts'
export { isSignal, notFound } from './protocol/signals.ts'
export type { SearchParams, UrlObject } from './protocol/url.ts'
export type { Invalidation } from './protocol/wire.ts'
export { AppRouter, type AppRouterProps } from './react/app-router.tsx'
export { createRouter } from './react/create-router.ts'
export type { ErrorProps } from './react/error-view.tsx'
export { Form, type FormProps } from './react/form.tsx'
export {
  useLocale,
  useNavigation,
  useParams,
  usePathname,
  useRouter,
  useSearchParams,
  useSelectedLayoutSegment,
  useSelectedLayoutSegments,
} from './react/hooks.ts'
export { LayoutRouter, type LayoutRouterProps } from './react/layout-router.tsx'
export { Link, type LinkProps, useLinkStatus } from './react/link.tsx'
export { NavLink, type NavLinkProps } from './react/nav-link.tsx'
export { useServerInsertedHTML } from './react/server-inserted-html.ts'
export { type BlockerState, useBlocker } from './react/use-blocker.ts'
export type { Metadata } from './render/metadata.ts'
export type { LayoutProps, PageProps } from './render/props.ts'
export type { GuardProps } from './render/resolve.ts'
export type { NavigationInfo, RouterEvent } from './router/events.ts'
export {
  inspect,
  type Inspector,
  type RouterSnapshot,
  type SegmentSnapshot,
} from './router/inspect.ts'
export { memoryHistory } from './router/memory-history.ts'
export type { NavigateOptions, NavigationHandle, Outcome } from './router/navigation.ts'
export type { RouterHistory, Transport } from './router/ports.ts'
export type { Router } from './router/router.ts'
export type { RouterOptions } from './router/start.ts'
export { defineRoutes, type RouteTable } from './routes/table.ts'
export { flightTransport, type FlightTransportOptions } from './transport/flight.ts'
export { localTransport } from './transport/local.ts'
