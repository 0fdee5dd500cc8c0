import { USES_SIGNALS } from '../protocol/features.ts'
import { asRedirect, isNotFound } from '../protocol/signals.ts'
import { flatten } from '../protocol/tree.ts'
import type { Core } from './core.ts'
import { flush } from './events.ts'
import { abandon, end, open } from './lifecycle.ts'
import { follow } from './navigator.ts'
import { overtaking, revalidate } from './revalidation.ts'
import { holesOf, type ScreenNode } from './screen.ts'
import { commit, type Renderer } from './stage.ts'
import { sweep } from './store.ts'

// What the renderer tells the router about the screen.

/** Called after each commit, once the DOM has changed. */
export function settle(core: Core): void {
  const { screen, active } = core
  sweep(core)
  if (active && active === screen.navigation) {
    const outcome = active.failure ? 'failed' : 'done'
    if (!active.announced) core.events.push([active, 'commit'])
    active.announced = true
    active.resolveCommitted(outcome)
    if (active.screen === screen && active.loaded) {
      end(core, active, outcome)
      revalidate(core)
    }
  }
  flush(core)
}

/** Gives up the active navigation, unless the URL has changed already. */
export function stop(core: Core): void {
  const { active } = core
  // If it has overtaken a Back, the page on screen no longer belongs to the URL.
  if (!active || active.committed || active.moved || core.entry.id !== core.shownEntry.id) return
  abandon(core, active, 'aborted')
  revalidate(core)
  flush(core)
}

/** A boundary has caught what this node, or one below it, threw. */
export function reportCaught(core: Core, node: ScreenNode, error: unknown): void {
  const { active, screen } = core
  for (const { entry } of flatten(node)) if (entry) entry.spoiled ??= 'failed'
  // The user has set off for somewhere else, or this redirect is being followed already.
  if (overtaking(core)) return
  const redirect = USES_SIGNALS && asRedirect(error)
  if (redirect) {
    const { url, place, navigation } = screen
    const redirects = navigation?.redirects
    follow(core, active ?? open(core, { kind: 'replace', url, place, redirects }), redirect.href)
  } else if (active && !(USES_SIGNALS && isNotFound(error))) active.failure ??= { error }
}

/** Stands in for React while a router is not mounted: a screen counts as shown once it is whole. */
export function headless(core: Core): Renderer {
  return {
    render({ screen, waiting }) {
      if (waiting || holesOf(screen.root).length > 0) return
      commit(core, screen)
      settle(core)
    },
    retry: () => settle(core),
  }
}
