import type { StaleTimes } from '../cache/entry.ts'
import { USES_ACTIONS, USES_CREATE_ROUTER } from '../protocol/features.ts'
import { checkLocales } from '../protocol/locales.ts'
import { createSite, type SiteOptions } from '../protocol/site.ts'
import type { DocumentAnswer } from '../protocol/wire.ts'
import { callAction } from './actions.ts'
import type { Core } from './core.ts'
import { createEntry } from './history-entry.ts'
import { placeOf } from './location.ts'
import { begin } from './navigator.ts'
import type { Clock, Reply, RouterHistory, Transport } from './ports.ts'
import { createPrefetches } from './prefetch.ts'
import { compose, entriesOf, type Screen } from './screen.ts'
import { record, type Renderer } from './stage.ts'
import { markShown, track } from './store.ts'
import { followHistory } from './traversal.ts'

/** The document's own response, from which a server-rendered page starts. */
export interface InitialReply extends Reply {
  answer: DocumentAnswer
}

/** Options of `createRouter`. */
export interface RouterOptions extends SiteOptions {
  transport: Transport
  /** Default `browserHistory()`. */
  history?: RouterHistory
  /** The first page, when the server has rendered it. `hydrate` passes it. */
  initial?: InitialReply
  staleTimes?: StaleTimes
  /** The bound of the segment cache. Default 2,000,000. */
  cacheBytes?: number
  /** How many earlier pages stay mounted, hidden, for back and forward. Default 0. */
  keepAlive?: number
  /** The source of time, for tests. */
  clock?: Clock
}

function checkOptions({
  transport,
  cacheBytes,
  keepAlive,
  staleTimes,
  locales,
}: RouterOptions): void {
  for (const [name, value] of Object.entries({ cacheBytes, keepAlive, ...staleTimes })) {
    if (value !== undefined && !(typeof value === 'number' && value >= 0)) {
      throw new TypeError(`The option ${name} must be a number, 0 or more.`)
    }
  }
  if (!transport?.load) throw new TypeError('createRouter() needs a transport.')
  if (locales) checkLocales(locales)
}

export function createCore(options: RouterOptions, history: RouterHistory): Core {
  const { transport, initial, staleTimes = {}, clock = Date } = options
  const { cacheBytes = 2_000_000, keepAlive = 0 } = options
  if (process.env.NODE_ENV !== 'production') checkOptions(options)

  const site = createSite({ ...initial?.answer, ...options }, () => core.screen.place.locale)
  const { url: here, entry = createEntry(0) } = history.read()
  const url = initial ? new URL(initial.answer.url, here.origin) : here
  const place = site.parse(url) ?? { pathname: url.pathname, search: url.search }
  const screen: Screen = { url, place }

  const core: Core = {
    build: initial?.answer.build ?? '',
    site,
    history,
    transport,
    clock,
    staleTimes,
    keepAlive,
    callServer: USES_ACTIONS ? (id, args) => callAction(core, id, args) : undefined,
    routes: { byPath: new Map(), patterns: new Map() },
    cache: { entries: new Map(), limit: cacheBytes },
    loads: new Set(),
    onScreen: new Map(),
    requests: 0,
    screen,
    view: { screen },
    entry,
    shownEntry: entry,
    navigations: 0,
    listeners: new Set(),
    events: [],
    prefetches: createPrefetches(),
  }

  if (initial) {
    const { entries } = track(core, { kind: 'navigate', place, held: [] }, initial)
    screen.root = compose({ tree: initial.answer.tree, place, pick: (key) => entries.get(key) })
    markShown(core, entriesOf(screen.root))
    // React would wait for the rest of the HTML. An update makes it render what is missing, and fail.
    void initial.done.then(({ end }) => end === 'cut' && core.renderer?.retry())
  }
  return core
}

/** Starts rendering and following the history. Returns the function that stops both. */
export function connect(core: Core, renderer: Renderer): () => void {
  const { history, screen, started, renderer: unmounted } = core
  const { url, entry } = history.read()
  const { place } = screen
  core.renderer = renderer
  core.started = true
  if (!started) core.onStart?.()
  const unlisten = history.listen((moved) => followHistory(core, moved))

  if (started) {
    if (entry) followHistory(core, true)
  } else if (!core.active && !screen.navigation) {
    if (!USES_CREATE_ROUTER || screen.root) {
      // The URL may have a hash, or a query that a prerendered page never saw, or other code may have changed it.
      record(core, url)
      if (url.href !== screen.url.href)
        begin(core, { kind: 'load', url, place, moved: true, shallow: true })
    } else {
      const canonical = placeOf(core, url) ? new URL(core.site.format(place) + url.hash, url) : url
      begin(core, { kind: 'load', url: canonical, place, moved: true })
    }
  }
  return () => {
    unlisten()
    core.renderer = unmounted
  }
}
