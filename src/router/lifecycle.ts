import { USES_ACTIONS } from '../protocol/features.ts'
import type { Core } from './core.ts'
import { describe } from './location.ts'
import { deferred, type Intent, type Navigation, type Outcome } from './navigation.ts'
import { overtakeActions, show } from './stage.ts'
import { sweep } from './store.ts'

/** Makes a navigation the router's owner, in place of the last. */
export function open(core: Core, intent: Intent): Navigation {
  if (core.active) end(core, core.active, 'aborted')
  if (USES_ACTIONS && intent.kind !== 'refresh' && !intent.shallow) overtakeActions(core)
  const [loaded, resolveLoaded] = deferred<Outcome>()
  const [committed, resolveCommitted] = deferred<Outcome>()
  const navigation: Navigation = {
    ...intent,
    id: ++core.navigations,
    info: describe(core, intent.kind, intent.url),
    before: core.screen.root,
    base: core.entry.id,
    handle: { loaded, committed },
    resolveLoaded,
    resolveCommitted,
    retries: 0,
  }
  core.events.push([navigation, 'start'])
  return (core.active = navigation)
}

export function end(core: Core, navigation: Navigation, outcome: Outcome): void {
  if (navigation !== core.active) return
  navigation.resolveLoaded(outcome)
  navigation.resolveCommitted(outcome)
  navigation.load = navigation.reused = navigation.before = core.active = undefined
  const type = outcome === 'done' ? 'finish' : outcome === 'failed' ? 'error' : 'abort'
  core.events.push([navigation, type])
}

/** Ends a navigation where it is, and closes its transition. */
export function abandon(core: Core, navigation: Navigation, outcome: Outcome): void {
  end(core, navigation, outcome)
  show(core, core.screen)
  sweep(core)
}
