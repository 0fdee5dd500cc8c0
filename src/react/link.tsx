'use client'
import { type ComponentProps, type MouseEvent, type ReactNode, useContext, useId } from 'react'
import { USES_LINK_STATUS } from '../protocol/features.ts'
import type { Href } from '../protocol/href.ts'
import { formatHref } from '../protocol/url.ts'
import { attributeOf, placeOfHref } from '../router/location.ts'
import { navigate } from '../router/navigate.ts'
import type { NavigateOptions } from '../router/navigation.ts'
import { prefetch as enqueue } from '../router/prefetch.ts'
import { HostContext, LocaleContext, optionalContext, useRequired } from './context.ts'
import { usePending } from './hooks.ts'
import { checkLinkProps } from './link-props.ts'
import { usePrefetchRef } from './use-prefetch.ts'

/** The props of `<Link>`. */
export interface LinkProps<Text extends string = string>
  extends Omit<ComponentProps<'a'>, 'href'>, NavigateOptions {
  href: Href<Text>
  /** Takes what the cache has at any age, as `softPush` does. */
  soft?: boolean
  replace?: boolean
  /**
   * `'auto'`, the default, fetches the route's shell in view and the page on hover, focus or touch.
   * `true` fetches the page in view, `'intent'` nothing in view, and `false` nothing at all.
   */
  prefetch?: boolean | 'auto' | 'intent'
  /** Called for a click that the router is about to handle. */
  onNavigate?: (event: { preventDefault(): void }) => void
}

const LinkContext = optionalContext<string>()

/** An `<a>` that navigates on the client. It does not render again when the location changes. */
export function Link<Text extends string>(props: LinkProps<Text>): ReactNode {
  if (process.env.NODE_ENV !== 'production') checkLinkProps(props)
  const { href, soft, replace, scroll, shallow, intercept, locale, transitionTypes, ...rest } =
    props
  const { prefetch = 'auto', onNavigate, ref, children, ...anchor } = rest
  const host = useRequired(HostContext)
  const { core, intent } = host
  const currentLocale = useContext(LocaleContext)
  // oxlint-disable-next-line react/rules-of-hooks -- A flag is fixed for a whole build.
  const link = USES_LINK_STATUS ? useId() : undefined
  const request = { soft, replace, scroll, shallow, intercept, locale, transitionTypes, link }

  const text = formatHref(href)
  const forBrowser =
    (!!anchor.target && anchor.target !== '_self') || (anchor.download ?? false) !== false
  const mode = forBrowser || shallow ? false : prefetch
  const depth = mode === true ? 'eager' : mode === 'auto' ? 'shell' : undefined
  const attach = usePrefetchRef(host, ref, text, depth, request)
  const fetchPage = (): (() => void) =>
    enqueue(core, { ...request, href: text, depth: mode === true ? 'eager' : 'page', urgent: true })

  function onClick(event: MouseEvent<HTMLAnchorElement>): void {
    anchor.onClick?.(event)
    intent.leave()
    const modified =
      event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
    if (event.defaultPrevented || modified || forBrowser || !placeOfHref(core, text, locale)) return
    event.preventDefault()
    let prevented = false
    onNavigate?.({ preventDefault: () => void (prevented = true) })
    if (!prevented) navigate(core, text, request)
  }

  return (
    <a
      {...anchor}
      href={attributeOf(core, text, locale, currentLocale)}
      ref={attach}
      onClick={onClick}
      onPointerEnter={(event) => {
        anchor.onPointerEnter?.(event)
        if (mode) intent.enter(event, fetchPage)
      }}
      onPointerMove={(event) => {
        anchor.onPointerMove?.(event)
        intent.move(event)
      }}
      onPointerLeave={(event) => {
        anchor.onPointerLeave?.(event)
        intent.leave()
      }}
      onTouchStart={(event) => {
        anchor.onTouchStart?.(event)
        if (mode) intent.now(fetchPage)
      }}
      onFocus={(event) => {
        anchor.onFocus?.(event)
        if (mode) intent.now(fetchPage)
      }}
    >
      {USES_LINK_STATUS && typeof children !== 'string' ? (
        <LinkContext value={link}>{children}</LinkContext>
      ) : (
        children
      )}
    </a>
  )
}

/** Inside a `<Link>`: whether a click on it is waiting to commit. */
export function useLinkStatus(): { pending: boolean } {
  const link = useContext(LinkContext)
  return { pending: usePending((navigation) => link !== undefined && navigation?.link === link) }
}
