import { notFound } from 'segment-router'
import { describe, expect, test } from 'vitest'
import { stop } from '../../src/router/settle.ts'
import { type App, open, outcomes } from '../support/app/index.tsx'
import { site } from '../support/app/site.ts'

const retry = (app: App) => app.settle(() => document.querySelector('button')!.click())

describe.each([
  ['flightTransport', { local: false }],
  ['localTransport', { local: true }],
])('with %s', (_, options) => {
  async function openBroken(id: string, boundary: string, url: string) {
    const state = { broken: true }
    const page = { run: () => state.broken && Promise.reject(new Error('broken')) }
    const app = await open({ ...site, [id]: page, [boundary]: {} }, url, options)
    return { app, state }
  }

  test.each([
    ['retry', retry],
    ['a refresh', (app: App) => app.refresh()],
    ['a soft push', (app: App) => app.softPush('/shop/new')],
    ['Back and forward', (app: App) => app.back().then(app.forward)],
  ])('an error shows inside live layouts, until %s fetches again', async (_way, recover) => {
    const { app, state } = await openBroken('shop/new/page', 'shop/error', '/shop/1')
    const field = app.field('shop/layout')
    await app.push('/shop/new')
    expect([app.shown(), app.events.at(-1)?.type]).toEqual([['error'], 'error'])
    state.broken = false
    await recover(app)
    expect(app.shown()).toEqual(['shop/new/page'])
    expect(app.field('shop/layout')).toBe(field)
  })

  test("a slot's error leaves the other slots alone", async () => {
    const { app, state } = await openBroken('dash/@side/x/page', 'dash/@side/error', '/dash')
    await app.push('/dash/x')
    expect(app.shown()).toEqual(['dash/page', 'error'])
    state.broken = false
    await retry(app)
    expect(app.shown()).toEqual(['dash/@side/x/page', 'dash/page'])
  })

  test('the next navigation clears the error of a slot that it keeps', async () => {
    const { app, state } = await openBroken('dash/@side/x/page', 'dash/@side/error', '/dash')
    await app.push('/dash/x')
    state.broken = false
    await app.push('/dash/a')
    expect(app.shown()).toEqual(['dash/@side/x/page', 'dash/a/page'])
  })

  test('notFound() shows the nearest not-found, and the next navigation clears it', async () => {
    const files = {
      ...site,
      'not-found': {},
      'shop/not-found': {},
      'shop/new/page': { run: notFound },
    }
    const app = await open(files, '/', options)
    await app.push('/shop/new')
    expect(app.shown()).toEqual(['shop/not-found'])
    await app.push('/shop/1')
    expect(app.shown()).toEqual(['shop/1/page'])
  })
})

test.each(['/shop/2', '/about', '/photo/1', '/dash/x'])(
  'offline, %s shows an error that retry recovers from',
  async (href) => {
    const online = await open(site, '/shop/1')
    await online.push(href)
    const expected = online.shown()
    const app = await open({ ...site, error: {} }, '/shop/1')
    const field = app.field('layout')
    app.hold()
    const handle = await app.push(href)
    await app.settle(app.call(`navigate ${href}`).drop)
    expect([app.url(), app.shown(), (await outcomes(handle))[0]]).toEqual([
      href,
      ['error'],
      'failed',
    ])
    await app.release()
    await retry(app)
    // The page that a modal was to open over has gone, so the real page stands in.
    expect(app.shown()).toEqual(href === '/photo/1' ? ['photo/1/page'] : expected)
    expect(app.field('layout')).toBe(field)
  },
)

test('offline, Back to a modal shows an error that retry recovers from', async () => {
  const app = await open({ ...site, error: {} }, '/about', { cacheBytes: 0 })
  await app.push('/photo/1')
  await app.push('/shop/1')
  app.hold()
  await app.back()
  await app.settle(app.call('navigate /photo/1').drop)
  await app.release()
  await retry(app)
  expect(app.shown()).toEqual(['@modal/(.)photo/1/page', 'about/page'])
})

test.each([
  ['before its answer', false],
  ['after its answer', true],
])('a refresh that breaks %s keeps the page, and is not repeated', async (_, answered) => {
  const app = await open(site, '/about')
  const field = app.field('about/page')
  app.stall('about/page')
  if (!answered) app.hold()
  const handle = await app.refresh()
  await app.settle(app.call('navigate /about').drop)
  expect(app.field('about/page')).toBe(field)
  expect(await outcomes(handle)).toEqual(['failed', 'failed'])
  expect([app.requests(), app.status()]).toEqual([['navigate /about'], { url: '/about' }])
})

test.each([
  ['a Back', undefined, '/about', 'about/page'],
  ['a push that has overtaken a Back', '/shop/new', '/shop/new', 'shop/new/page'],
])('stopping %s does not leave the URL without its page', async (_, href, url, page) => {
  const app = await open(site, '/about', { cacheBytes: 0 })
  await app.push('/')
  app.hold()
  await app.back()
  if (href) await app.push(href)
  await app.settle(() => stop(app.core))
  await app.release()
  expect([app.url(), app.shown()]).toEqual([url, [page]])
})
