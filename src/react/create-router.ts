import { browserHistory } from '../dom/browser-history.ts'
import { randomId } from '../router/history-entry.ts'
import { type Router, routerOf } from '../router/router.ts'
import { createCore, type RouterOptions } from '../router/start.ts'

/** Makes a router. It fetches nothing until `<AppRouter>` mounts or a method is called. */
export function createRouter(options: RouterOptions): Router {
  if (!options?.history && typeof window === 'undefined') {
    throw new TypeError(
      'Outside a browser, createRouter() needs a history, such as memoryHistory().',
    )
  }
  const core = createCore({ ...options }, options?.history ?? browserHistory())
  core.id = randomId()
  return routerOf(core)
}
