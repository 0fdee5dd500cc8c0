import { type Ref, type RefCallback, useCallback } from 'react'
import type { NavigateRequest } from '../router/navigate.ts'
import { prefetch } from '../router/prefetch.ts'
import type { Host } from './context.ts'

/** A ref that prefetches while its element is in view, and passes the element on to `ref`. */
export function usePrefetchRef<Target extends Element>(
  host: Host,
  ref: Ref<Target> | undefined,
  href: string,
  depth: 'shell' | 'eager' | undefined,
  { soft, intercept, locale }: NavigateRequest,
): RefCallback<Target> {
  return useCallback(
    (element: Target) => {
      const unwatch =
        depth &&
        host.viewport.watch(element, () =>
          prefetch(host.core, { href, depth, soft, intercept, locale }),
        )
      const cleanup = assign(ref, element)
      return () => {
        unwatch?.()
        if (typeof cleanup === 'function') cleanup()
        else assign(ref, null)
      }
    },
    [host, ref, href, depth, soft, intercept, locale],
  )
}

function assign<Target>(ref: Ref<Target> | undefined, value: Target | null): unknown {
  if (typeof ref === 'function') return ref(value)
  if (ref) ref.current = value
  return undefined
}
