import { samePlace } from '../protocol/tree.ts'
import type { Core } from './core.ts'
import type { NavigationInfo } from './events.ts'
import type { HistoryEntry } from './history-entry.ts'
import { describe } from './location.ts'
import { type Intent, type NavigationHandle, settledHandle } from './navigation.ts'
import { begin } from './navigator.ts'

export interface Blocker {
  blocks(navigation: NavigationInfo): boolean
  /** The navigation was stopped. `proceed` starts it again, past all blockers. */
  hold(navigation: NavigationInfo, proceed: () => void): void
}

/** Asks a router's blockers. Each method returns a handle if one of them has stopped the navigation. */
export interface Gate {
  blockers: Set<Blocker>
  hold(intent: Intent): NavigationHandle | undefined
  /** The history has moved to `entry` already. */
  holdMove(intent: Intent, entry: HistoryEntry | undefined): NavigationHandle | undefined
  /** Set until the history is back from a move that was stopped. */
  onReturn?: () => void
}

export function gateOf(core: Core): Gate {
  if (core.gate) return core.gate
  /** The entry that the user has agreed to go to. */
  let allowed: string | undefined

  function ask({ kind, url }: Intent, proceed: () => void): (() => void) | undefined {
    const info = describe(core, kind, url)
    const blocker = [...gate.blockers].find((candidate) => candidate.blocks(info))
    return blocker && (() => blocker.hold(info, proceed))
  }

  const gate: Gate = {
    blockers: new Set(),
    hold(intent) {
      const hold = intent.shallow ? undefined : ask(intent, () => begin(core, intent))
      hold?.()
      return hold && settledHandle('blocked')
    },
    holdMove(intent, entry) {
      const delta = entry ? entry.index - core.entry.index : 0
      const hold =
        delta !== 0 &&
        entry?.id !== allowed &&
        !samePlace(intent.place, core.screen.place) &&
        ask(intent, () => {
          allowed = entry?.id
          core.history.go(delta)
        })
      if (!hold) return (allowed = undefined)
      // Browsers merge overlapping moves, so the user is asked only once the history is back.
      gate.onReturn = () => {
        gate.onReturn = undefined
        hold()
      }
      core.history.go(-delta)
      return settledHandle('blocked')
    },
  }
  return (core.gate = gate)
}
