import { act } from '@testing-library/react'
import fc from 'fast-check'
import { type Invalidation, isSignal, type NavigationHandle, redirect } from 'segment-router'
import { invalidate } from 'segment-router/server?rsc'
import { expect, test } from 'vitest'
import { prefetch } from '../../src/router/prefetch.ts'
import { search } from '../support/app/fuzz.ts'
import { type App, type AppOptions, open, outcomes, turn } from '../support/app/index.tsx'
import { site } from '../support/app/site.ts'

/** What a history entry shows. */
interface View {
  url: string
  main: string
  side?: string
  modal?: string
  from?: string
}

const REDIRECTS: Record<string, string> = { '/old': '/about', '/moved': '/shop/1' }

function viewAfter(view: View, href: string): View {
  const url = REDIRECTS[href] ?? href
  const main = url.replace(/\/?(\?|$)/, '/page$1').slice(1)
  const from = view.from ?? view.url.split('?')[0]
  if (url.startsWith('/photo') && from !== url) {
    return { ...view, url, from, modal: `@modal/(.)${main}` }
  }
  if (url === '/dash') return { url, main, side: 'dash/@side/page' }
  if (url === '/dash/a') return { url, main, side: view.side ?? 'dash/@side/default' }
  if (url !== '/dash/x') return { url, main }
  return { url, main: view.side ? view.main : 'dash/default', side: 'dash/@side/x/page' }
}

const leavesOf = ({ main, side, modal }: View) =>
  [main, side, modal].filter((leaf) => leaf !== undefined).toSorted()

/** Each invalidation, with the labels of the segments that it makes stale. */
const FILTERS: [Invalidation, RegExp][] = [
  [{ tag: 'cart' }, /^layout/],
  [{ tag: 'item-1' }, /^shop\/1\/page/],
  [{ tag: 'side' }, /side\/x\/page/],
  [{ path: '/shop' }, /^shop.*(page|layout)/],
  [{ path: '/dash' }, /^dash.*(page|layout|default)/],
  [{ path: '/' }, /./],
]

const href = fc.constantFrom(
  ...'/ /about /shop/1 /shop/2 /shop/1?q=1 /shop/new /photo/1 /photo/2'.split(' '),
  ...'/dash /dash/a /dash/x /dash/a /dash/x /dash/a /dash/x /old /moved'.split(' '),
)
const filter = fc.nat(FILTERS.length - 1)
const kind = <Name extends string>(...names: Name[]) => fc.constantFrom(...names)
const move = fc.record({ do: kind('push', 'softPush', 'replace', 'softReplace'), href })
const step = fc.oneof(
  { weight: 6, arbitrary: move },
  { weight: 3, arbitrary: fc.record({ do: kind('back', 'back', 'forward') }) },
  { weight: 5, arbitrary: fc.record({ do: kind('answer', 'answer', 'begin'), which: fc.nat(3) }) },
  { weight: 2, arbitrary: fc.record({ do: kind('drain') }) },
  { weight: 2, arbitrary: fc.record({ do: kind('prefetch', 'see'), href }) },
  { weight: 3, arbitrary: fc.record({ do: kind('invalidate', 'save', 'submit'), filter }) },
  { weight: 1, arbitrary: fc.record({ do: kind('refresh') }) },
)
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never

/** The steps of a burst follow each other before React has rendered. */
const bursts = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), {
  maxLength: 14,
  size: 'max',
})
const settings = fc.constantFrom<AppOptions>(
  {},
  { cacheBytes: 0 },
  { staleTimes: { visited: 30 } },
  { keepAlive: 2 },
)

async function play(script: Step[][], options: AppOptions) {
  const changes: { version: number; labels: RegExp }[] = []
  const change = (labels: RegExp) => changes.push({ version: ++app.backend.version, labels })
  function save(index: number) {
    change(FILTERS[index]![1])
    invalidate(FILTERS[index]![0])
    return index
  }
  function submit(index: number) {
    save(index)
    redirect('/about')
  }
  const app: App = await open(site, '/', { ...options, actions: { save, submit } })
  app.hold()

  let shown: View = { url: '/', main: 'page' }
  const stack = [shown]
  let index = 0
  let intent: { view: View; push?: boolean } | undefined
  /** Counts the times that the user has set off or arrived. */
  let moves = 0
  const handles: NavigationHandle[] = []
  const results: Promise<unknown>[] = []
  const submittedAt = new Map<unknown, number>()

  function intend(view: View, push?: boolean) {
    intent = { view, push }
    moves++
  }
  app.router.subscribe((event) => {
    if (event.type !== 'commit' || event.kind === 'refresh' || !intent) return
    shown = intent.view
    if (intent.push && shown.url !== stack[index]!.url) stack.length = ++index
    stack[index] = shown
    intent = undefined
    moves++
  })

  async function answer(call: App['network']['calls'][number] | undefined, whole = true) {
    if (!call) return
    // An action's redirect is followed only if the user has stayed where they were.
    if (submittedAt.get(call) === moves && !intent) intend(viewAfter(shown, '/about'), true)
    const first = whole || submittedAt.has(call) ? undefined : call.chunks[0]?.length
    call.release(first)
    await turn()
  }

  async function perform(next: Step) {
    if ('href' in next) {
      if (next.do === 'prefetch') return app.router.prefetch(next.href)
      if (next.do === 'see') return void prefetch(app.core, { href: next.href, depth: 'shell' })
      intend(viewAfter(shown, next.href), /push/i.test(next.do))
      handles.push(app.router[next.do](next.href))
    } else if ('which' in next) {
      await turn()
      await answer(app.pending().at(next.which % app.pending().length), next.do === 'answer')
    } else if ('filter' in next) {
      if (next.do === 'invalidate') {
        change(FILTERS[next.filter]![1])
        return app.router.invalidate(FILTERS[next.filter]![0])
      }
      results.push(app.router.callServer(next.do, [next.filter]))
      await turn()
      const call = app.pending().findLast(({ name }) => name.startsWith('action'))
      if (next.do === 'submit') submittedAt.set(call, moves)
    } else if (next.do === 'drain') {
      await turn()
      for (const call of app.pending()) await answer(call)
    } else if (next.do === 'refresh') {
      change(/./)
      handles.push(app.router.refresh())
    } else {
      const delta = next.do === 'back' ? -1 : 1
      if (!stack[index + delta]) return
      intend(stack[(index += delta)]!)
      handles.push(app.router[next.do]())
    }
  }

  function expectUrlToMatchContent() {
    expect(app.status().url).toBe(shown.url)
    expect(app.url()).toBe(stack[index]!.url)
    const leaves = app.shown()
    expect(leaves).toHaveLength(leavesOf(shown).length)
    expect(leavesOf(shown)).toEqual(
      expect.arrayContaining(leaves.filter((leaf) => !leaf.endsWith('loading'))),
    )
  }

  async function expectToEndWell() {
    for (let round = 0; app.pending().length > 0; round++) {
      expect(round, 'requests come to an end').toBeLessThan(60)
      await act(() => answer(app.pending()[0]))
      await app.settle()
      expectUrlToMatchContent()
    }
    expect(intent, 'the last intent has won').toBeUndefined()
    expect(app.shown()).toEqual(leavesOf(shown))
    expect(app.status()).toEqual({ url: shown.url })
    const stale = Object.entries(app.versions()).filter(([label, version]) =>
      changes.some((one) => one.labels.test(label) && version < one.version),
    )
    expect(stale).toEqual([])
  }

  for (const burst of script) {
    await act(async () => {
      for (const next of burst) await perform(next)
    })
    await app.settle()
    expectUrlToMatchContent()
  }
  await expectToEndWell()
  // Every earlier entry still shows what it did, and nothing stale.
  for (let left = index; left > 0; left--) {
    await act(() => perform({ do: 'back' }))
    await app.settle()
    await expectToEndWell()
  }

  for (const id of new Set(app.events.map((event) => event.id))) {
    const types = app.events.filter((event) => event.id === id).map(({ type }) => type)
    expect(types.join(' ')).toMatch(/^start (commit finish|(commit )?abort)$/)
  }
  for (const handle of handles) expect(await outcomes(handle)).not.toContain('open')
  await Promise.all(results)
  expect(app.core.loads.size).toBe(0)
  expect(app.documents).toEqual([])
  expect(app.caught.filter((error) => !isSignal(error))).toEqual([])
}

test('in any order of events the last intent wins, the URL matches the content, and nothing stays stale or pending', async () => {
  await fc.assert(fc.asyncProperty(bursts, settings, play), search)
}, 3_600_000)
