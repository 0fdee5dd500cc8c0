import { addTransitionType, type FragmentInstance, startTransition } from 'react'
import { createIntentTracker } from '../dom/intent.ts'
import { measureNavigations } from '../dom/measure.ts'
import { attachPage } from '../dom/page.ts'
import { createViewport } from '../dom/viewport.ts'
import {
  USES_ACTIONS,
  USES_CREATE_ROUTER,
  USES_SIGNALS,
  USES_VIEW_TRANSITIONS,
} from '../protocol/features.ts'
import { asRedirect, isSignal } from '../protocol/signals.ts'
import { leafOf } from '../protocol/tree.ts'
import type { Core } from '../router/core.ts'
import { subscribe } from '../router/events.ts'
import { navigate } from '../router/navigate.ts'
import type { Screen } from '../router/screen.ts'
import { settle } from '../router/settle.ts'
import { commit, type View } from '../router/stage.ts'
import { connect } from '../router/start.ts'
import type { Host } from './context.ts'

export interface RenderedView extends View {
  /** It was set outside a transition, and has to be read through `useDeferredValue`. */
  deferred?: boolean
}

/** Joins a router to React's commits. */
export interface Binding extends Host {
  connect(setView: (view: RenderedView) => void, retry: () => void): () => void
  beforeCommit(screen: Screen): void
  afterCommit(screen: Screen): void
}

const UNCAUGHT = ['error', 'unhandledrejection']

export function createBinding(core: Core): Binding {
  const { history } = core
  /** The indexes of the history entries that were reached with a view transition. */
  const animated = new Set<number>()
  const throwers: Host['throwers'] = new WeakMap()
  // Read before the first commit, after which a title may be the app's own.
  const shellTitle =
    USES_CREATE_ROUTER && history.ownsDocument && !core.build
      ? document.querySelector('head>title')
      : null
  let changed: FragmentInstance | null = null
  let committed: Screen | undefined
  let handed: RenderedView | undefined

  function changedElements(): Element[] {
    const elements: Element[] = []
    // An observer is the only way in which a fragment tells its elements.
    const collector = { observe: (element: Element) => elements.push(element), unobserve() {} }
    changed?.observeUsing(collector as unknown as ResizeObserver)
    changed?.unobserveUsing(collector as unknown as ResizeObserver)
    return elements
  }

  /** In `popstate`, React commits at once: with a fallback if anything is missing, and with no animation. */
  function mustLeavePopstate({ screen, waiting }: View): boolean {
    const event = globalThis.event as PopStateEvent | undefined
    if (event?.type !== 'popstate') return false
    return (
      !!waiting ||
      !screen.navigation?.loaded ||
      (USES_VIEW_TRANSITIONS &&
        animated.has(Math.max(core.entry.index, core.shownEntry.index)) &&
        !event.hasUAVisualTransition)
    )
  }

  /** No boundary sees what an event handler throws, so its `redirect` or `notFound` ends up here. */
  function onUncaught(event: Event): void {
    const error: unknown = (event as ErrorEvent).error ?? (event as PromiseRejectionEvent).reason
    const { root } = core.screen
    if (!isSignal(error) || !root || event.defaultPrevented) return
    event.preventDefault()
    const redirect = asRedirect(error)
    const { entry } = leafOf(root)
    if (redirect) navigate(core, redirect.href, {})
    else if (entry) throwers.get(entry)?.(error)
  }

  const binding: Binding = {
    throwers,
    core,
    viewport: createViewport(),
    intent: createIntentTracker(),
    markChanged: (segment) => void (changed = segment),

    connect(setView, retry) {
      function hand(view: View): void {
        const { navigation } = view.screen
        const current = navigation === core.active ? navigation : undefined
        // A transition does not supersede a deferred render, which would still commit.
        const behind =
          USES_ACTIONS && handed?.deferred && (handed.waiting || handed.screen !== committed)
        if (USES_ACTIONS) handed = view
        // A field that is bound to the URL must not lag behind its keys.
        if (current?.shallow) setView(view)
        // React holds every transition until a pending action ends, and the user must be free to leave.
        else if (USES_ACTIONS && (core.actions?.size || behind))
          setView((handed = { ...view, deferred: true }))
        else {
          startTransition(() => {
            if (USES_VIEW_TRANSITIONS && current)
              for (const type of [current.kind, ...(current.transitionTypes ?? [])])
                addTransitionType(type)
            setView(view)
          })
        }
      }

      const unsubscribe = subscribe(core, measureNavigations())
      const disconnect = connect(core, {
        render: (view) =>
          mustLeavePopstate(view) ? void setTimeout(() => hand(core.view)) : hand(view),
        retry,
      })
      // The router may have set off before it was mounted.
      if (core.view.waiting || core.view.screen !== committed) hand(core.view)
      binding.page =
        !USES_CREATE_ROUTER || history.ownsDocument
          ? attachPage(core, changedElements, shellTitle)
          : undefined
      if (USES_SIGNALS) for (const type of UNCAUGHT) addEventListener(type, onUncaught)
      return () => {
        if (USES_SIGNALS) for (const type of UNCAUGHT) removeEventListener(type, onUncaught)
        binding.page?.detach()
        disconnect()
        unsubscribe()
      }
    },

    beforeCommit(screen) {
      committed = screen
      binding.page?.before(screen)
      commit(core, screen)
    },

    afterCommit(screen) {
      if (screen !== core.screen) return
      if (
        USES_VIEW_TRANSITIONS &&
        binding.page &&
        screen.navigation?.kind === 'push' &&
        !screen.navigation.announced
      ) {
        // The second is React's own record, for browsers that lack the first.
        const running = ['activeViewTransition', '__reactViewTransition'].some((name) =>
          Reflect.get(document, name),
        )
        animated[running ? 'add' : 'delete'](core.entry.index)
      }
      binding.page?.after(screen)
      settle(core)
    },
  }
  return binding
}
