import { createRouter, flightTransport, memoryHistory } from 'segment-router'
import { expect, test } from 'vitest'
import { coreOf } from '../../src/router/router.ts'
import { open } from '../support/app/index.tsx'
import { site } from '../support/app/site.ts'
import { browserFlight } from '../support/flight/index.ts'

const ERROR = 'This page could not be shown'

test('a response that is cut at any byte fails, leaves nothing waiting and is not cached', async () => {
  const app = await open({ page: {}, layout: {} }, '/', { cacheBytes: 0 })
  await app.refresh()
  const body = new Uint8Array(Buffer.concat(app.network.calls.at(-1)!.chunks))
  const headers = { 'content-type': 'text/x-component' }

  async function load(bytes: number) {
    const fetch = async () => new Response(body.slice(0, bytes), { headers })
    const transport = flightTransport({ ...browserFlight, fetch })
    const router = createRouter({ transport, history: memoryHistory() })
    const outcome = await router.push('/').loaded
    const { cache, onScreen } = coreOf(router)
    await Promise.allSettled([...onScreen.values()].map(({ segment }) => segment.node))
    return [bytes, outcome, cache.entries.size]
  }

  for (let bytes = 0; bytes < body.length; bytes++) {
    expect(await load(bytes)).toEqual([bytes, 'failed', 0])
  }
  expect(await load(body.length)).toEqual([body.length, 'done', 2])
}, 300_000)

test.each([
  ['/about', 'about/page'],
  ['/shop/1', 'shop/1/page'],
])(
  'a response for %s that is cut along the way shows an error or the page, and is asked for again',
  async (href, page) => {
    const app = await open(site, '/')
    const seen = new Set<unknown>()
    app.hold()
    for (let tenths = 0; tenths <= 10; tenths++) {
      await app.softPush(href)
      const call = app.call(`navigate ${href}`)
      const last = Buffer.concat(call.chunks).length - 1
      await app.settle(() => call.cut(Math.floor((last * tenths) / 10)))
      expect([app.status(), app.pending()]).toEqual([{ url: href }, []])
      seen.add(app.shown().join())
      await app.back()
    }
    expect(seen).toEqual(new Set([ERROR, page]))
  },
  60_000,
)

test.each([
  ['never begins', false],
  ['stops behind a fallback', true],
])('a response that %s ends in an error, and is not cached', async (_, begins) => {
  const app = await open(site, '/')
  const resume = app.stall('shop/1/page')
  if (!begins) app.hold()
  await app.push('/shop/1')
  await app.wait(34)
  expect(app.shown()).toEqual([begins ? 'shop/[id]/loading' : 'page'])
  await app.wait(1)
  expect([app.shown(), app.status(), app.pending()]).toEqual([[ERROR], { url: '/shop/1' }, []])
  await resume()
  await app.release()
  await app.softPush('/shop/1')
  expect(app.shown()).toEqual(['shop/1/page'])
})

test.each([
  ['a login page', () => new Response('<html>', { headers: { 'content-type': 'text/html' } })],
  ["a proxy's error", () => new Response('Bad gateway', { status: 502 })],
  ['a redirect', () => new Response(null, { status: 302, headers: { location: '/portal' } })],
])('%s in place of Flight becomes one document load', async (_, respond) => {
  const app = await open(site, '/')
  app.hold()
  await app.push('/about')
  await app.settle(() => app.call('navigate /about').replace(respond()))
  expect([app.documents, app.requests()]).toEqual([['http://localhost/about'], ['navigate /about']])
  expect([app.shown(), app.status()]).toEqual([['page'], { url: '/' }])
})

test.each([
  '',
  '<html></html>',
  '0:null\n:H!0\n',
  '0:{}\n:H!0\n',
  '0:{"tree":7}\n:H!0\n',
  ':H!0\n',
])('the body %j, labelled as Flight, ends in an error or a document load', async (body) => {
  const app = await open(site, '/')
  app.hold()
  await app.push('/about')
  const headers = { 'content-type': 'text/x-component' }
  await app.settle(() => app.call('navigate /about').replace(new Response(body, { headers })))
  expect([...app.shown(), ...app.documents]).toBeOneOf([
    [ERROR],
    ['page', 'http://localhost/about'],
  ])
  expect([app.status().pending, app.pending()]).toEqual([undefined, []])
})
