import { type ReactNode, useMemo } from 'react'
import type { Params } from '../protocol/address.ts'
import { USES_LOCALES, USES_PARAMS } from '../protocol/features.ts'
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
  const { site } = useRequired(HostContext).core
  const { url, place } = screen
  const searchParams = useMemo(() => new URLSearchParams(url.search), [url.search])

  let content = children
  if (USES_LOCALES) content = <LocaleContext value={place.locale}>{content}</LocaleContext>
  if (USES_PARAMS) content = <WithParams screen={screen}>{content}</WithParams>
  return (
    <ScreenContext value={screen}>
      <PathnameContext value={(site.parse(url) ?? url).pathname}>
        <SearchContext value={searchParams}>{content}</SearchContext>
      </PathnameContext>
    </ScreenContext>
  )
}

function WithParams({ screen: { root, place }, children }: Props): ReactNode {
  // The URL's own params beat those of the slots that were kept from other URLs.
  const nodes = flatten(root)
  const ordered = [...nodes, ...nodes.filter((node) => samePlace(node.place, place))]
  const json = JSON.stringify(Object.assign({}, ...ordered.map(({ address }) => address.params)))
  const params = useMemo(() => JSON.parse(json) as Params, [json])
  return <ParamsContext value={params}>{children}</ParamsContext>
}
