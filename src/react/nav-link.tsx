'use client'
import type { ReactNode } from 'react'
import { formatHref, splitPath, startsWith } from '../protocol/url.ts'
import { placeOfHref } from '../router/location.ts'
import { HostContext, useRequired } from './context.ts'
import { useLocale, usePathname, usePending } from './hooks.ts'
import { Link, type LinkProps } from './link.tsx'

/** The props of `<NavLink>`. */
export interface NavLinkProps<Text extends string = string> extends LinkProps<Text> {
  /** Matches its own path only, not those below. A link to `/` always does. */
  end?: boolean
}

/** A `<Link>` that sets `aria-current` while its path is on screen, and `data-pending` on the way there. */
export function NavLink<Text extends string>({ end, ...props }: NavLinkProps<Text>): ReactNode {
  const { core } = useRequired(HostContext)
  const pathname = usePathname()
  const locale = useLocale()
  const here = new URL(core.site.href(pathname), core.screen.url)
  const own = placeOfHref(core, formatHref(props.href ?? ''), props.locale, here)

  function matches(path: string): boolean {
    if (!own || (props.locale && own.locale !== locale)) return false
    const [prefix, parts] = [splitPath(own.pathname), splitPath(path.replace(/[?#].*/, ''))]
    return (
      startsWith(parts, prefix) && (parts.length === prefix.length || (!end && prefix.length > 0))
    )
  }

  const pending = usePending((next) => !!next && next.kind !== 'refresh' && matches(next.info.to))
  const current = matches(pathname) ? (props['aria-current'] ?? 'page') : undefined
  return <Link<Text> {...props} aria-current={current} data-pending={pending ? '' : undefined} />
}
