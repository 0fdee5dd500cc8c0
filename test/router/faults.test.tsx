import fc from 'fast-check'
import { expect, test } from 'vitest'
import { prefetch } from '../../src/router/prefetch.ts'
import { stop } from '../../src/router/settle.ts'
import { search } from '../support/app/fuzz.ts'
import { type App, type AppOptions, open } from '../support/app/index.tsx'
import { site } from '../support/app/site.ts'

const last = (app: App) => app.pending().at(-1)
const HREFS = '/ /about /shop/1 /shop/2 /photo/1 /dash /dash/a /dash/x /moved /shop/gone /nowhere'

const STEPS: Record<string, (app: App, href: string) => unknown> = {
  push: (app, href) => app.router.push(href),
  softPush: (app, href) => app.router.softPush(href),
  replace: (app, href) => app.router.replace(href),
  prefetch: (app, href) => app.router.prefetch(href),
  see: (app, href) => prefetch(app.core, { href, depth: 'shell' }),
  invalidate: (app, path) => app.router.invalidate({ path }),
  hash: (app) => app.router.push('#part'),
  shallow: (app) => app.router.replace('?q=1', { shallow: true }),
  back: (app) => app.router.back(),
  forward: (app) => app.router.forward(),
  refresh: (app) => app.router.refresh(),
  stop: (app) => stop(app.core),
  answer: (app) => last(app)?.release(),
  answerAll: (app) => app.pending().forEach((call) => call.release()),
  begin: (app) => last(app)?.release(last(app)?.chunks[0]?.length),
  drop: (app) => last(app)?.drop(),
  dropOldest: (app) => app.pending()[0]?.drop(),
}

const names = [...Object.keys(STEPS), 'push', 'push', 'answer', 'answer', 'begin', 'begin']
const step = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...HREFS.split(' ')))
const bursts = fc.array(fc.array(step, { minLength: 1, maxLength: 2 }), {
  maxLength: 16,
  size: 'max',
})
const settings = fc.constantFrom<AppOptions>(
  {},
  { cacheBytes: 0 },
  { keepAlive: 2 },
  { local: true },
)

async function play(script: [string, string][][], options: AppOptions) {
  const app = await open(
    { ...site, 'shop/gone/loading': {}, 'shop/gone/page': site['moved/page']! },
    '/',
    options,
  )
  app.hold()
  for (const burst of script) {
    await app.batch(async () => {
      for (const [name, href] of burst) {
        STEPS[name]!(app, href)
        await app.turn()
      }
    })
    expect(app.shown(), 'the page is never blank').not.toEqual([])
  }
  await app.release()

  expect(app.status()).toEqual({ url: app.url().replace(/#.*/, '') })
  expect(app.shown().filter((label) => label?.endsWith('loading'))).toEqual([])
  expect([app.pending(), app.core.loads.size, app.documents]).toEqual([[], 0, []])
  for (const id of new Set(app.events.map((event) => event.id))) {
    const types = app.events.filter((event) => event.id === id).map(({ type }) => type)
    expect(types.join(' ')).toMatch(/^start (commit )?(finish|abort|error)$/)
  }
  await app.softPush('/shop/2')
  expect(app.shown()).toEqual(['shop/2/page'])
}

test('whatever breaks, and whenever, no page is blank, no fallback stays and links still work', async () => {
  await fc.assert(fc.asyncProperty(bursts, settings, play), search)
}, 3_600_000)
