import { act, cleanup, render } from '@testing-library/react'
import type { ReactNode } from 'react'
import {
  AppRouter,
  createRouter,
  defineRoutes,
  flightTransport,
  isSignal,
  LayoutRouter,
  localTransport,
  memoryHistory,
  type NavigationHandle,
  type RouterEvent,
  type RouterOptions,
  useNavigation,
  usePathname,
  useSearchParams,
} from 'segment-router'
import { createHandler } from 'segment-router/server?rsc'
import { afterEach, vi } from 'vitest'
import { withQuery } from '../../../src/protocol/query.ts'
import { type DocumentAnswer, FLIGHT_TYPE } from '../../../src/protocol/wire.ts'
import { prefetch } from '../../../src/router/prefetch.ts'
import { coreOf } from '../../../src/router/router.ts'
import { readFlight } from '../../../src/transport/read-flight.ts'
import { browserFlight, serverFlight } from '../flight/index.ts'
import { type Backend, type Files, loadersOf } from './files.tsx'
import { createNetwork } from './network.ts'

export type { Files }
export type App = Awaited<ReturnType<typeof open>>

export interface AppOptions extends Partial<RouterOptions> {
  /** Uses `localTransport`, and no server. */
  local?: boolean
  actions?: Record<string, (...args: never[]) => unknown>
  /** Rendered beside the routes. */
  chrome?: ReactNode
}

afterEach(() => void vi.useRealTimers())

/** Lets the server and the network do what they can. React does not render meanwhile. */
export async function turn() {
  for (let round = 0; round < 5; round++) {
    await new Promise(setImmediate)
    vi.advanceTimersByTime(1)
  }
}

/** Opens an app at a URL, with real Flight streams, a network under the test's control and a fake clock. */
export async function open(files: Files, url: string, options: AppOptions = {}) {
  cleanup()
  vi.useRealTimers()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  const { local = false, actions = {}, chrome, history = memoryHistory(url), basePath } = options
  const backend: Backend = { version: 0, rendered: [], gates: new Map() }
  const routes = defineRoutes(loadersOf(files, backend, local))
  const network = createNetwork(
    createHandler({
      routes,
      basePath,
      onError() {},
      limits: { renderTime: 1e9 },
      flight: {
        ...serverFlight,
        loadServerAction: (id) => actions[id] && Object.assign(actions[id], { $$id: id }),
      },
    }),
  )
  const events: RouterEvent[] = []
  /** The URLs that were left to the browser. */
  const documents: string[] = []
  /** What reached an error boundary. */
  const caught: unknown[] = []

  /** Does something, then lets everything happen that is not held. */
  async function settle<Result>(work?: () => Result) {
    const progress = () => network.calls.length + events.length + backend.rendered.length
    let result!: Result
    for (let before = -1, round = 0; before !== progress(); round++) {
      if (round > 50) throw new Error('The router never comes to rest.')
      before = progress()
      await act(async () => {
        if (round === 0) result = work?.() as Result
        await turn()
      })
    }
    return { result }
  }

  async function loadDocument() {
    const href = withQuery(url, { build: '0', kind: 'navigate', held: [] })
    const { body } = await network.fetch(href, { headers: { accept: FLIGHT_TYPE } })
    const { answer, done } = await readFlight<DocumentAnswer>(
      body!,
      browserFlight.createFromReadableStream,
    )
    return { answer: { ...answer, url, build: '0' }, done }
  }

  const router = createRouter({
    transport: local
      ? localTransport(routes)
      : flightTransport({ ...browserFlight, fetch: network.fetch }),
    initial: local ? undefined : await (await settle(loadDocument)).result,
    ...options,
    history: { ...history, leave: (target) => documents.push(target.href) > 0 },
  })
  router.subscribe((event) => events.push(event))
  await settle(() =>
    render(
      <AppRouter router={router}>
        <Status />
        {chrome}
        <LayoutRouter />
      </AppRouter>,
      {
        onCaughtError: (error) => caught.push(error),
        onRecoverableError(error) {
          if (!isSignal((error as Error).cause)) caught.push(error)
        },
      },
    ),
  )

  let seenCalls = network.calls.length
  backend.rendered.length = events.length = 0
  const step =
    <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
    async (...args: Args) =>
      (await settle(() => work(...args))).result
  const pending = () => network.calls.filter(({ closed }) => !closed)
  function call(name: string) {
    const found = pending().find((candidate) => candidate.name === name)
    if (!found) throw new Error(`"${name}" is not among ${String(pending().map((c) => c.name))}.`)
    return found
  }

  return {
    router,
    core: coreOf(router),
    history,
    backend,
    network,
    events,
    documents,
    caught,
    pending,
    call,
    settle,
    turn,
    /** Does several things before React renders any of them. */
    async batch(work: () => Promise<unknown>) {
      await act(work)
      await settle()
    },
    push: step(router.push),
    replace: step(router.replace),
    softPush: step(router.softPush),
    softReplace: step(router.softReplace),
    back: step(router.back),
    forward: step(router.forward),
    refresh: step(router.refresh),
    prefetch: step(router.prefetch),
    invalidate: step(router.invalidate),
    /** What links do when they come into view. */
    see: step((hrefs: string[], depth: 'shell' | 'eager' = 'shell') =>
      hrefs.map((href) => prefetch(coreOf(router), { href, depth })),
    ),
    act: step((id: string, ...args: unknown[]) => {
      const result = router.callServer(id, args)
      result.catch(() => {})
      return { result }
    }),
    wait: step((seconds: number) => void vi.advanceTimersByTime(seconds * 1000)),
    /** From now on, responses wait for `release`. */
    hold: () => void (network.holding = true),
    /** Lets one response through or, with no name, all present and future ones. */
    release: step((name?: string) => {
      if (name) return call(name).release()
      network.holding = false
      for (const waiting of pending()) waiting.release()
    }),
    /** Keeps a segment from finishing its render, until the function returned is called. */
    stall(label: string) {
      let resume!: () => void
      backend.gates.set(label, new Promise((resolve) => (resume = resolve)))
      return step(() => {
        backend.gates.delete(label)
        resume()
      })
    },
    /** The requests since this was last asked. */
    requests: () =>
      network.calls.slice(seenCalls, (seenCalls = network.calls.length)).map(({ name }) => name),
    /** The segments that have run since this was last asked. */
    rendered: () => backend.rendered.splice(0).toSorted(),
    /** The visible pages, defaults and boundaries. */
    shown: () =>
      visible('[data-leaf], h1')
        .map((element) => element.dataset.leaf ?? element.textContent)
        .toSorted(),
    /** The version of each visible segment. */
    versions: () =>
      Object.fromEntries(
        visible('[data-version]').map(({ dataset }) => [
          dataset.leaf ?? dataset.layout,
          Number(dataset.version),
        ]),
      ) as Record<string, number>,
    field: (label: string) => visible(`input[aria-label="${label}"]`)[0] as HTMLInputElement,
    url: () => history.read().url.href.replace(/^\w+:\/\/[^/]+/, ''),
    /** What the hooks say. */
    status: () => Object.fromEntries(Object.entries(document.querySelector('output')!.dataset)),
  }
}

/** How a navigation's two promises stand. */
export async function outcomes({ loaded, committed }: NavigationHandle) {
  return Promise.all([loaded, committed].map((one) => Promise.race([one, Promise.resolve('open')])))
}

function visible(selector: string) {
  return [...document.querySelectorAll<HTMLElement>(selector)].filter(
    (element) => !element.closest('[style*="display: none"]'),
  )
}

function Status() {
  const query = String(useSearchParams())
  return (
    <output data-url={usePathname() + (query && `?${query}`)} data-pending={useNavigation()?.to} />
  )
}
