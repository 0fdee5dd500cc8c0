import { type Invalidation, redirect } from 'segment-router'
import { cookies, invalidate } from 'segment-router/server?rsc'
import { expect, test } from 'vitest'
import { type App, type AppOptions, open } from '../support/app/index.tsx'
import { site } from '../support/app/site.ts'

async function openShop(url: string, options?: AppOptions) {
  const actions = {
    echo: (value: string) => value,
    save(filter: Invalidation) {
      invalidate(filter)
      return ++app.backend.version
    },
    login() {
      app.backend.version++
      cookies().set('user', 'ada')
    },
    go: (href: string) => redirect(href),
    loop() {
      actions.save({ tag: 'cart' })
      redirect('/loop')
    },
    fail: () => Promise.reject(new Error('out of stock')),
  }
  const app: App = await open(
    { ...site, 'loop/guard': { run: () => redirect('/loop') }, 'loop/page': {} },
    url,
    { ...options, actions },
  )
  return app
}

test('an action that invalidates nothing renders nothing', async () => {
  const app = await openShop('/shop/1')
  expect(await (await app.act('echo', 'hello')).result).toBe('hello')
  expect([app.rendered(), app.events]).toEqual([[], []])
})

test('one round trip brings the result and only the tagged segments, with state intact', async () => {
  const app = await openShop('/shop/1')
  const field = app.field('layout')
  expect(await (await app.act('save', { tag: 'cart' })).result).toBe(1)
  expect([app.requests(), app.rendered()]).toEqual([['action /shop/1'], ['layout']])
  expect(app.versions()).toEqual({ layout: 1, 'shop/layout': 0, 'shop/1/page': 0 })
  expect(app.field('layout')).toBe(field)
})

test('an action in a modal renews the page behind it in the same round trip', async () => {
  const app = await openShop('/shop/1')
  await app.push('/photo/1')
  app.requests()
  await app.act('save', { tag: 'item-1' })
  expect(app.versions()).toMatchObject({ 'shop/1/page': 1, '@modal/(.)photo/1/page': 0 })
  expect(app.requests()).toEqual(['action /photo/1'])
})

test.each(['0 1 2', '2 1 0', '1 2 0'])(
  'actions start together, and answered in the order %s never show older content',
  async (order) => {
    const app = await openShop('/shop/1')
    app.hold()
    for (let count = 0; count < 3; count++) await app.act('save', { tag: 'cart' })
    const calls = app.pending()
    expect(calls).toHaveLength(3)
    const seen: number[] = []
    for (const index of order.split(' ')) {
      await app.settle(() => calls[Number(index)]!.release())
      seen.push(app.versions().layout!)
    }
    await app.release()
    expect(seen).toEqual(seen.toSorted((a, b) => a - b))
    expect(app.versions().layout).toBe(3)
  },
)

test("a late action's answer does not overwrite what a later navigation has shown", async () => {
  const app = await openShop('/shop/1')
  app.hold()
  await app.act('save', { tag: 'item-1' })
  app.backend.version = 2
  await app.push('/shop/1')
  await app.release('navigate /shop/1')
  await app.release()
  expect(app.versions()['shop/1/page']).toBe(2)
})

test('an action that ends after the user has left returns and invalidates, but moves nobody', async () => {
  const app = await openShop('/shop/1')
  app.hold()
  const { result } = await app.act('save', { tag: 'cart' })
  await app.act('go', '/dash')
  await app.push('/about')
  await app.release('navigate /about')
  expect(app.shown()).toEqual(['about/page'])
  await app.release()
  expect([await result, app.url(), app.versions().layout]).toEqual([1, '/about', 1])
})

test('setting a cookie drops the cache and the hidden pages', async () => {
  const app = await openShop('/about', { keepAlive: 2 })
  const draft = app.field('about/page')
  await app.push('/shop/1')
  await app.act('login')
  expect(app.versions()).toEqual({ layout: 1, 'shop/layout': 1, 'shop/1/page': 1 })
  expect(draft).not.toBeInTheDocument()
  await app.back()
  expect(app.versions()['about/page']).toBe(1)
})

test("an action's redirect is rendered in its response, through the target's guard", async () => {
  const app = await openShop('/shop/1')
  await app.act('go', '/old')
  expect([app.url(), app.shown()]).toEqual(['/about', ['about/page']])
  await app.back()
  expect([app.url(), app.requests()]).toEqual(['/shop/1', ['action /shop/1']])
  await app.act('go', 'https://example.com/pay')
  expect(app.documents).toEqual(['https://example.com/pay'])
})

test('an action that redirects to a page with a lifetime shows what it has just rendered', async () => {
  const app = await openShop('/about', { staleTimes: { visited: 30 } })
  app.backend.version = 1
  await app.act('go', '/about')
  expect(app.versions()['about/page']).toBe(1)
})

test('an action that ends in a redirect loop rejects, and still invalidates', async () => {
  const app = await openShop('/about')
  await expect((await app.act('loop')).result).rejects.toThrow('Too many redirects')
  expect(app.versions()).toEqual({ layout: 1, 'about/page': 0 })
})

test('an action that throws, is unknown or loses its connection rejects, and the page stays', async () => {
  const app = await openShop('/shop/1')
  await expect((await app.act('fail')).result).rejects.toThrow('out of stock')
  await expect((await app.act('gone')).result).rejects.toThrow('Unknown action')
  app.hold()
  const { result } = await app.act('echo', 'x')
  await app.settle(app.call('action /shop/1').drop)
  await expect(result).rejects.toThrow('Failed to fetch')
  expect([app.shown(), app.core.loads.size]).toEqual([['shop/1/page'], 0])
})

test('a navigation that began during an action, and was overtaken after it, never shows', async () => {
  const app = await openShop('/')
  app.hold()
  await app.act('echo', 'x')
  app.stall('about/page')
  await app.push('/about')
  await app.release('navigate /about')
  await app.release('action /')
  await app.push('/dash')
  expect([app.url(), app.shown(), app.caught]).toEqual(['/', ['page'], []])
})
