import { USES_KEEP_ALIVE } from '../protocol/features.ts'
import type { Place, RouteNode } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import { revivedBy } from './keep-alive.ts'
import { MAX_RETRIES, type Navigation } from './navigation.ts'
import { compose, type ScreenNode } from './screen.ts'

/**
 * Fills a route with the best copy of each segment that a navigation has. Undefined when the route
 * has another root layout, which takes another document.
 */
export function arrange(
  core: Core,
  navigation: Navigation,
  tree: RouteNode,
  place: Place,
): ScreenNode | undefined {
  const previous = core.screen.root
  if (core.build && previous?.id !== tree.id) return undefined
  return compose({
    tree,
    place,
    previous,
    revived: USES_KEEP_ALIVE ? revivedBy(core, navigation)?.root : undefined,
    navigation,
    pick(key) {
      const planned = navigation.reused?.get(key)
      const answered = navigation.load?.entries.get(key)
      // After a wrong guess or a redirect, the screen may share layouts that the plan did not name.
      const shown = core.onScreen.get(key)
      const shared = shown?.address.kind === 'page' ? undefined : shown
      return (
        [planned, shared, answered].find((entry) => entry && !entry.spoiled) ??
        (navigation.retries >= MAX_RETRIES || answered?.spoiled === 'cut'
          ? (answered ?? planned)
          : undefined)
      )
    },
  })
}
