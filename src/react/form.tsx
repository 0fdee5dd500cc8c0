'use client'
import { type ComponentProps, type ReactNode, type SubmitEvent, useContext } from 'react'
import { attributeOf, placeOfHref } from '../router/location.ts'
import { navigate } from '../router/navigate.ts'
import type { NavigateOptions } from '../router/navigation.ts'
import { HostContext, LocaleContext, useRequired } from './context.ts'
import { usePrefetchRef } from './use-prefetch.ts'

/** The props of `<Form>`. */
export interface FormProps
  extends Omit<ComponentProps<'form'>, 'action' | 'method' | 'encType'>, NavigateOptions {
  /** Where the fields go, as the query. Default: the current path. */
  action?: string
  soft?: boolean
  replace?: boolean
  /** False turns off fetching the target's shell while the form is in view. */
  prefetch?: boolean
}

/** A GET form that navigates on the client. */
export function Form(props: FormProps): ReactNode {
  const {
    action = '',
    soft,
    replace,
    scroll,
    shallow,
    intercept,
    locale,
    transitionTypes,
    ...rest
  } = props
  const { prefetch = true, ref, ...form } = rest
  if (typeof action !== 'string') {
    throw new TypeError(
      '<Form>: the prop "action" must be a path. For a server action, use <form>.',
    )
  }
  const host = useRequired(HostContext)
  const { core } = host
  const currentLocale = useContext(LocaleContext)
  const request = { soft, replace, scroll, shallow, intercept, locale, transitionTypes }
  const attach = usePrefetchRef(
    host,
    ref,
    action,
    prefetch && !shallow ? 'shell' : undefined,
    request,
  )

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    form.onSubmit?.(event)
    const { submitter } = event.nativeEvent
    const override = (name: string): string | undefined =>
      submitter?.getAttribute(`form${name}`) ?? undefined
    // A button's action is the browser's to read, so it has the base path already.
    const own = override('action')
    const target = own === undefined ? action : new URL(own, core.history.read().url).href
    const forBrowser =
      !/^(_self)?$/.test(override('target') ?? form.target ?? '') ||
      !/^get$/i.test(override('method') ?? 'get')
    if (event.defaultPrevented || forBrowser || !placeOfHref(core, target, locale)) return
    event.preventDefault()

    const url = core.site.resolve(target, core.history.read().url, locale)
    const fields = [...new FormData(event.currentTarget, submitter)]
    url.search = String(
      new URLSearchParams(
        fields.map(([name, value]) => [name, typeof value === 'string' ? value : value.name]),
      ),
    )
    navigate(core, url.href, request)
  }

  return (
    <form
      {...form}
      action={action ? attributeOf(core, action, locale, currentLocale) : undefined}
      ref={attach}
      onSubmit={onSubmit}
    />
  )
}
