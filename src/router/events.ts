import type { Navigation } from './navigation.ts'

/** How a navigation began. `load` is the first one of a router that was not started from a document. */
export type NavigationKind = 'push' | 'replace' | 'back' | 'forward' | 'refresh' | 'load'

/** A navigation, as events, blockers and `useNavigation` describe it. */
export interface NavigationInfo {
  kind: NavigationKind
  /** Path, query and hash, without the base path. */
  from: string
  to: string
}

/** Each `start` is followed by at most one `commit`, then by exactly one of `finish`, `abort` and `error`. */
export interface RouterEvent extends NavigationInfo {
  type: 'start' | 'commit' | 'finish' | 'abort' | 'error'
  /** The same for all events of one navigation. */
  id: number
  soft: boolean
  shallow: boolean
  /** It needed no request. */
  cached: boolean
  error?: unknown
}

type Listener = (event: RouterEvent) => void

export interface Events {
  listeners: Set<Listener>
  /** Listeners get them at the next `flush`, when the router is in a state that they may change. */
  events: [Navigation, RouterEvent['type']][]
  flushing?: boolean
}

export function subscribe({ listeners }: Events, listener: Listener): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

export function flush(core: Events): void {
  if (core.flushing) return
  core.flushing = true
  for (const [navigation, type] of core.events) {
    const { id, info, soft = false, shallow = false, cached = true, failure } = navigation
    const event = { ...info, ...(type === 'error' && failure), type, id, soft, shallow, cached }
    for (const listener of core.listeners) {
      try {
        listener(event)
      } catch (error) {
        console.error(error)
      }
    }
  }
  core.events = []
  core.flushing = false
}
