'use client'
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react'
import { type Blocker, gateOf } from '../router/blockers.ts'
import { type NavigationInfo, subscribe } from '../router/events.ts'
import { describe } from '../router/location.ts'
import { HostContext, useRequired } from './context.ts'

/** What `useBlocker` returns. */
export interface BlockerState {
  state: 'idle' | 'blocked'
  /** The navigation that was stopped. */
  navigation: NavigationInfo | undefined
  /** Lets it go ahead. */
  proceed: () => void
  /** Forgets it. */
  reset: () => void
}

/**
 * Stops navigations while `when` holds. Leaving the document gets the browser's own prompt; a
 * function is asked about that with the kind `load` and an empty `to`.
 */
export function useBlocker(
  when: boolean | ((navigation: NavigationInfo) => boolean),
): BlockerState {
  const { core } = useRequired(HostContext)
  const [held, setHeld] = useState<{ navigation: NavigationInfo; proceed: () => void }>()
  const proceeding = useRef(false)
  const blocks = useEffectEvent((navigation: NavigationInfo) =>
    typeof when === 'function' ? when(navigation) : when,
  )
  const armed = !!when

  useLayoutEffect(() => {
    const blocker: Blocker = {
      blocks: (navigation) => blocks(navigation),
      hold: (navigation, proceed) => setHeld({ navigation, proceed }),
    }
    const { blockers } = gateOf(core)
    blockers.add(blocker)
    const unsubscribe = subscribe(core, ({ type, kind, shallow }) => {
      if (type === 'commit') proceeding.current = false
      if (type === 'start' && kind !== 'refresh' && !shallow) setHeld(undefined)
    })
    return () => {
      blockers.delete(blocker)
      unsubscribe()
    }
  }, [core])

  useEffect(() => {
    if (!armed || !core.history.ownsDocument) return undefined
    function onUnload(event: Event): void {
      const navigation = { ...describe(core, 'load', core.screen.url), to: '' }
      // The user has agreed already, if what they let through turns out to be a document.
      if (!proceeding.current && blocks(navigation)) event.preventDefault()
      proceeding.current = false
    }
    addEventListener('beforeunload', onUnload)
    return () => removeEventListener('beforeunload', onUnload)
  }, [core, armed])

  return {
    state: held ? 'blocked' : 'idle',
    navigation: held?.navigation,
    proceed() {
      proceeding.current = !!held
      setHeld(undefined)
      held?.proceed()
    },
    reset: () => setHeld(undefined),
  }
}
