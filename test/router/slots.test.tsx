import { describe, expect, test } from 'vitest'
import { open } from '../support/app/index.tsx'
import { site } from '../support/app/site.ts'

describe.each([
  ['flightTransport', { local: false }],
  ['localTransport', { local: true }],
])('with %s', (_, options) => {
  test('an unmatched slot shows its default at first, and later keeps what it showed', async () => {
    const app = await open(site, '/dash/a', options)
    expect(app.shown()).toEqual(['dash/@side/default', 'dash/a/page'])
    const field = app.field('dash/a/page')
    await app.push('/dash/x')
    expect(app.shown()).toEqual(['dash/@side/x/page', 'dash/a/page'])
    expect(app.field('dash/a/page')).toBe(field)
    expect(app.rendered()).toEqual(['dash/@side/x/loading', 'dash/@side/x/page'])
  })

  test.each([2_000_000, 0])(
    'Back restores each slot, with a cache of %d bytes',
    async (cacheBytes) => {
      const app = await open(site, '/dash', { ...options, cacheBytes })
      for (const href of ['/dash/a', '/dash/x', '/dash/a', '/about']) await app.push(href)
      await app.back()
      expect(app.shown()).toEqual(['dash/@side/x/page', 'dash/a/page'])
      await app.back()
      await app.back()
      expect([app.url(), app.shown()]).toEqual(['/dash/a', ['dash/@side/page', 'dash/a/page']])
    },
  )

  test('a slot that is kept while it still loads gets its content', async () => {
    const app = await open(site, '/dash', options)
    await app.see(['/dash/a'])
    app.hold()
    await app.push('/dash/a')
    await app.push('/dash/x')
    await app.release()
    expect([app.url(), app.shown()]).toEqual(['/dash/x', ['dash/@side/x/page', 'dash/a/page']])
  })

  test('a modal opens over the page, Back closes it, forward opens it, and moving on closes it', async () => {
    const app = await open(site, '/shop/1', options)
    const field = app.field('shop/1/page')
    await app.push('/photo/1')
    await app.push('/photo/2')
    expect(app.rendered()).toEqual(['@modal/(.)photo/1/page', '@modal/(.)photo/2/page'])
    await app.back()
    await app.back()
    expect(app.shown()).toEqual(['shop/1/page'])
    await app.forward()
    await app.refresh()
    expect(app.shown()).toEqual(['@modal/(.)photo/1/page', 'shop/1/page'])
    expect(app.field('shop/1/page')).toBe(field)
    await app.push('/about')
    expect(app.shown()).toEqual(['about/page'])
  })

  test('intercept: false and a first load show the real page', async () => {
    const app = await open(site, '/', options)
    await app.push('/photo/1')
    await app.push('/photo/1', { intercept: false })
    expect(app.shown()).toEqual(['photo/1/page'])
    await app.refresh()
    expect(app.shown()).toEqual(['photo/1/page'])
    const reloaded = await open(site, '/photo/1', options)
    expect(reloaded.shown()).toEqual(['photo/1/page'])
  })
})

test('refresh renews kept slots in one request', async () => {
  const app = await open(site, '/dash/a')
  await app.push('/dash/x')
  app.requests()
  app.backend.version = 1
  await app.refresh()
  expect(app.versions()).toMatchObject({ 'dash/a/page': 1, 'dash/@side/x/page': 1 })
  expect(app.requests()).toEqual(['navigate /dash/x'])
})

test.each(['a b c', 'c b a', 'b c a'])(
  'pages that intercept one URL differently each get their own, prefetched from %s',
  async (order) => {
    const files = {
      layout: {},
      page: {},
      'photo/page': {},
      'a/page': {},
      'b/page': {},
      'c/page': {},
    }
    const app = await open({ ...files, 'a/(..)photo/page': {}, 'b/(..)photo/page': {} }, '/')
    for (const from of order.split(' ')) {
      await app.push(`/${from}`)
      await app.prefetch('/photo')
    }
    app.requests()
    const pages = { a: 'a/(..)photo/page', b: 'b/(..)photo/page', c: 'photo/page' }
    for (const [from, page] of Object.entries(pages)) {
      await app.softPush(`/${from}`)
      await app.push('/photo')
      expect(app.shown()).toEqual([page])
    }
    expect(app.requests()).toEqual([])
  },
)

test('a URL that cannot be intercepted has one cache entry, whoever links to it', async () => {
  const app = await open(site, '/')
  for (const from of ['/shop/1', '/shop/2', '/dash']) {
    await app.push(from)
    await app.prefetch('/about')
  }
  expect(app.requests().filter((name) => name.endsWith('/about'))).toHaveLength(1)
  expect([...app.core.routes.byPath.keys()].filter((key) => /about/.test(key))).toEqual(['/about'])
})

test('a page with a non-Latin path can open a modal', async () => {
  const app = await open(site, '/')
  await app.push('/shop/日本')
  await app.push('/photo/1')
  expect(app.network.calls.at(-1)?.headers.get('next-url')).toBe('/shop/%E6%97%A5%E6%9C%AC')
  expect(app.shown()).toEqual(['@modal/(.)photo/1/page', 'shop/日本/page'])
})
