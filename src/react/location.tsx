import { type ReactNode, useMemo } from 'react'
import type { Params } from '../protocol/address.ts'
import { USES_LOCALES, USES_LOCATION } from '../protocol/features.ts'
import { flatten, samePlace } from '../protocol/tree.ts'
import type { Screen } from '../router/screen.ts'
import {
  HostContext,
  LocaleContext,
  ParamsContext,
  PathnameContext,
  ScreenContext,
  SearchContext,
  useRequired,
} from './context.ts'

interface Props {
  screen: Screen
  children: ReactNode
}

/** Gives the location hooks the values of one screen. */
export function Location({ screen, children }: Props): ReactNode {
  let content = children
  if (USES_LOCALES) content = <LocaleContext value={screen.place.locale}>{content}</LocaleContext>
  if (USES_LOCATION) content = <Values screen={screen}>{content}</Values>
  return <ScreenContext value={screen}>{content}</ScreenContext>
}

function Values({ screen: { url, root, place }, children }: Props): ReactNode {
  const { site } = useRequired(HostContext).core
  const searchParams = useMemo(() => new URLSearchParams(url.search), [url.search])

  // The URL's own params beat those of the slots that were kept from other URLs.
  const nodes = flatten(root)
  const ordered = [...nodes, ...nodes.filter((node) => samePlace(node.place, place))]
  const json = JSON.stringify(Object.assign({}, ...ordered.map(({ address }) => address.params)))
  const params = useMemo(() => JSON.parse(json) as Params, [json])

  return (
    <PathnameContext value={(site.parse(url) ?? url).pathname}>
      <SearchContext value={searchParams}>
        <ParamsContext value={params}>{children}</ParamsContext>
      </SearchContext>
    </PathnameContext>
  )
}
