import {
  USES_ACTIONS,
  USES_CREATE_ROUTER,
  USES_KEEP_ALIVE,
  USES_LOCALES,
  USES_SIGNALS,
  USES_SLOTS,
} from '../protocol/features.ts'
import { asRedirect, redirectLoop } from '../protocol/signals.ts'
import { bindPlace, hasFallback, keysOf } from '../protocol/tree.ts'
import { parseTarget } from '../protocol/url.ts'
import { type Answer, MAX_REDIRECTS, type Place } from '../protocol/wire.ts'
import { arrange } from './arrange.ts'
import type { Core } from './core.ts'
import { flush } from './events.ts'
import { composeFailure } from './failure.ts'
import { aliveAfter } from './keep-alive.ts'
import { abandon, open } from './lifecycle.ts'
import { appHref, placeOf } from './location.ts'
import { type Intent, MAX_RETRIES, type Navigation, type NavigationHandle } from './navigation.ts'
import { planFor } from './plan.ts'
import {
  changedNode,
  type Entry,
  entriesOf,
  holesOf,
  keptSlotsOf,
  type Screen,
  type ScreenNode,
} from './screen.ts'
import { show } from './stage.ts'
import { findLoad, type Load, sweep, track } from './store.ts'

/** Starts a navigation, and takes it as far as the screen that it hands to the renderer. */
export function begin(core: Core, intent: Intent): NavigationHandle {
  const navigation = open(core, intent)
  if (intent.shallow) present(core, navigation, core.screen.root, intent.place, true)
  else run(core, navigation, intent.load)
  flush(core)
  return navigation.handle
}

function run(core: Core, navigation: Navigation, given?: Load, trustCache = true): void {
  const { place, nextUrl, kept } = navigation
  navigation.load = given
  navigation.reused = navigation.screen = undefined
  sweep(core)
  const { route, reused, missing, held } = planFor(core, navigation)
  // What an action has just rendered beats any copy that is merely fresh.
  if (USES_ACTIONS)
    for (const [key, entry] of given?.entries ?? []) if (!entry.spoiled) reused.set(key, entry)
  const complete = !!route && missing.length === 0
  navigation.reused = reused
  navigation.cached = complete && navigation.cached !== false

  const load =
    !complete &&
    (navigation.load ??=
      (!kept && !navigation.retries && findLoad(core, navigation, ['prefetch'])) ||
      track(core, { kind: 'navigate', place, nextUrl, kept, held: trustCache ? held : [] }))
  // With no fallback to show, an incomplete screen could not commit, and rendering it would be wasted.
  if (route && (complete || hasFallback(route.tree))) {
    const bound = bindPlace(place, route, nextUrl)
    present(core, navigation, arrange(core, navigation, route.tree, bound), bound, complete)
  } else show(core, core.screen, true)
  if (load) void receive(core, navigation, load)
}

/** Plans again, because what a navigation counted on was invalidated or did not come. */
export function retry(core: Core, navigation: Navigation, trustCache?: boolean): void {
  navigation.retries++
  run(core, navigation, undefined, trustCache)
}

async function receive(core: Core, navigation: Navigation, load: Load): Promise<void> {
  const [result] = await Promise.allSettled([load.answer])
  if (navigation.load !== load) return
  const answer = result.status === 'fulfilled' ? result.value : undefined
  // A prefetch that came to nothing says nothing about the navigation itself.
  if (!answer?.tree && load.request.kind === 'prefetch') retry(core, navigation)
  else if (result.status === 'rejected') fail(core, navigation, result.reason)
  else arrive(core, navigation, load, answer ?? {})
  flush(core)
}

function arrive(core: Core, navigation: Navigation, load: Load, { tree, url }: Answer): void {
  const { request, place, spoilers } = load
  if (url !== undefined && !(USES_ACTIONS && request.action) && !retarget(core, navigation, url))
    return
  if (!tree || !place) return (url === undefined ? leave : run)(core, navigation)
  const root = arrange(core, navigation, tree, place)
  const holes = holesOf(root)
  // A slot that was kept while it loaded is no part of this answer. It is fetched after the commit.
  const lacking = USES_SLOTS ? holes.filter((key) => keysOf(tree, place).includes(key)) : holes
  if (lacking.length === 0) present(core, navigation, root, place, true)
  else if (navigation.retries > MAX_RETRIES)
    fail(
      core,
      navigation,
      new Error(`The answer for ${navigation.info.to} lacks ${lacking.join()}.`),
    )
  else retry(core, navigation, spoilers.length > 0 || request.kind !== 'navigate')
}

/** Hands a screen to the renderer. It is `final` unless it is a guess, with holes. */
function present(
  core: Core,
  navigation: Navigation,
  root: ScreenNode | undefined,
  place: Place,
  final: boolean,
): void {
  if (!root) return leave(core, navigation)
  const { url, failure, shallow } = navigation
  const screen: Screen = { ...core.screen, url, navigation }
  if (!shallow) {
    screen.root = root
    screen.place = place
    screen.changed = changedNode(root, navigation.before).instance
    if (USES_SLOTS) screen.kept = failure ? navigation.kept : keptSlotsOf(root)
    if (USES_KEEP_ALIVE) screen.alive = aliveAfter(core, navigation)
  }
  navigation.screen = screen
  navigation.reused = entriesOf(root)

  const unseen: Entry[] = []
  for (const entry of navigation.reused.values()) {
    if (!entry.shown) unseen.push(entry)
    // A slot that is kept with an error gets another try.
    else if (entry.spoiled && !shallow && !failure) entry.due = true
  }
  if (USES_SIGNALS) for (const entry of unseen) watchRedirect(core, screen, entry)

  const arriving = [...core.loads].filter((load) =>
    unseen.some((entry) => load.entries.get(entry.address.key) === entry),
  )
  navigation.loaded = final && arriving.length === 0
  if (navigation.loaded) navigation.resolveLoaded(failure ? 'failed' : 'done')
  else if (final) {
    void Promise.all(arriving.map((load) => load.done)).then(() => {
      if (core.active?.screen !== screen) return
      const cut = unseen.some((entry) => entry.spoiled === 'cut')
      if (cut && !navigation.committed && keepsPage(core, navigation)) {
        fail(core, navigation, new Error('The connection broke.'))
        return flush(core)
      }
      navigation.loaded = true
      navigation.resolveLoaded(cut ? 'failed' : 'done')
      if (core.screen === screen) core.renderer?.retry()
    })
  }
  show(core, screen)
}

/** Seen here, a page's redirect is followed before React commits the page that threw it. */
function watchRedirect(core: Core, screen: Screen, { segment, address }: Entry): void {
  segment.node.then(undefined, (error: unknown) => {
    const redirect = asRedirect(error)
    const { active } = core
    if (redirect && active?.screen === screen && address.kind !== 'not-found')
      follow(core, active, redirect.href)
  })
}

/** Points a navigation at a redirect's target. False if that ended it. */
function retarget(core: Core, navigation: Navigation, href: string): boolean {
  try {
    navigation.redirects = (navigation.redirects ?? 0) + 1
    if (navigation.redirects > MAX_REDIRECTS) throw redirectLoop(href)
    const url = parseTarget(href, navigation.url)
    url.hash ||= navigation.url.hash
    const place = placeOf(core, url)
    const info = { ...navigation.info, to: appHref(core, url) }
    Object.assign(navigation, {
      url,
      info,
      kept: undefined,
      soft: false,
      shallow: false,
      retries: 0,
    })
    if (USES_LOCALES && place?.locale !== navigation.place.locale) navigation.nextUrl = undefined
    if (place) navigation.place = place
    else leave(core, navigation)
    return !!place
  } catch (error) {
    fail(core, navigation, error)
    return false
  }
}

/** Follows a redirect that a segment threw. */
export function follow(core: Core, navigation: Navigation, href: string): void {
  if (retarget(core, navigation, core.site.href(href, undefined, navigation.place.locale)))
    run(core, navigation)
  flush(core)
}

/** Leaves a navigation to the browser. */
function leave(core: Core, navigation: Navigation): void {
  const { url, kind, committed } = navigation
  // Before the first page, loading this same document again could only end the same way.
  const again = USES_CREATE_ROUTER && !core.screen.root && url.href === core.history.read().url.href
  if (!again && core.history.leave(url, kind !== 'push' || !!committed))
    return abandon(core, navigation, 'document')
  const error = new Error(`${url.href} is not a page of this app, or the server could not answer.`)
  fail(core, navigation, error)
}

/** A refresh that fails leaves a page that works as it is. */
function keepsPage({ screen }: Core, { kind, redirects }: Navigation): boolean {
  return kind === 'refresh' && !redirects && holesOf(screen.root).length === 0
}

function fail(core: Core, navigation: Navigation, error: unknown): void {
  navigation.failure = { error }
  navigation.load = undefined
  if (keepsPage(core, navigation)) return abandon(core, navigation, 'failed')
  if (!placeOf(core, navigation.url)) navigation.url = core.history.read().url
  const root = composeFailure(core.screen.root, navigation, error)
  present(core, navigation, root, navigation.place, true)
}
