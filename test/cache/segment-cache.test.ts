import { expect, test } from 'vitest'
import { type App, open } from '../support/app/index.tsx'
import { site } from '../support/app/site.ts'

const bytesOf = ({ core }: App) =>
  [...core.cache.entries.values()].reduce((sum, { bytes }) => sum + bytes, 0)

test('the cache stays within its bound, and drops what was used longest ago', async () => {
  const cacheBytes = 40_000
  const app = await open(site, '/shop/first', { cacheBytes })
  for (let id = 0; id < 30; id++) {
    await app.push(`/shop/${id}`)
    await app.softPush('/shop/first')
    expect(bytesOf(app)).toBeLessThanOrEqual(cacheBytes)
  }
  expect(app.requests()).not.toContain('navigate /shop/first')
  await app.softPush('/shop/29')
  await app.softPush('/shop/0')
  expect([app.requests(), app.shown()]).toEqual([['navigate /shop/0'], ['shop/0/page']])
})

test('what is on screen is never evicted, and Back fetches what was', async () => {
  const app = await open(site, '/shop/1', { cacheBytes: 0 })
  await app.push('/shop/2')
  await app.back()
  expect([app.rendered(), app.shown()]).toEqual([['shop/1/page', 'shop/2/page'], ['shop/1/page']])
})

test('an answer that was asked for earlier does not replace a later one', async () => {
  const app = await open(site, '/')
  app.hold()
  await app.prefetch('/shop/1')
  app.backend.version = 1
  await app.push('/shop/2')
  await app.release('navigate /shop/2')
  await app.release()
  await app.push('/')
  await app.softPush('/shop/1')
  expect(app.versions()).toMatchObject({ 'shop/layout': 1, 'shop/1/page': 0 })
})
