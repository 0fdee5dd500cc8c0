import { locate } from '../protocol/address.ts'
import { rejected } from '../protocol/signals.ts'
import { splitPath, startsWith } from '../protocol/url.ts'
import type { RouteNode } from '../protocol/wire.ts'
import type { Navigation } from './navigation.ts'
import { compose, entriesOf, type ScreenNode } from './screen.ts'

/** The layouts on screen that lie on the way to `place`, around a page that throws `error`. */
export function composeFailure(
  previous: ScreenNode | undefined,
  { place, id: navigationId }: Navigation,
  error: unknown,
): ScreenNode {
  const id = '_failed/page'
  const address = locate(id, place)
  const entries = entriesOf(previous).set(address.key, {
    address,
    segment: { node: rejected(error) },
    order: 0,
    fetchedAt: 0,
    bytes: 0,
    spoiled: 'cut',
  })
  const parts = splitPath(place.pathname)

  function prune(shown: ScreenNode | undefined): RouteNode {
    const { slots, entry, boundaries } = shown ?? {}
    if (
      !shown ||
      !slots ||
      !entry ||
      (shown !== previous && !startsWith(parts, shown.address.parts))
    ) {
      return { id, place, boundaries }
    }
    const whole = Object.entries(slots).filter(([, child]) => child.entry)
    return { ...shown, slots: { ...Object.fromEntries(whole), children: prune(slots.children) } }
  }

  // Like a history entry, this tree says what each slot holds.
  const navigation = { id: navigationId, kept: {} }
  return compose({
    tree: prune(previous),
    place,
    pick: (key) => entries.get(key),
    previous,
    navigation,
  })
}
