// @vitest-environment node
import { notFound, permanentRedirect, redirect } from 'segment-router'
import { expect, test } from 'vitest'
import { action, gate, serve, server } from './fixtures/serve.tsx'

const at = (pathname: string, from?: string) => ({ pathname, search: '', from })

test('guards run top-down before anything renders, whatever the client holds', async () => {
  const note =
    (name: string) =>
    async ({ request, params }: any) => {
      await Promise.resolve()
      app.ran.push(`${name} ${request.url} ${JSON.stringify(params)}`)
    }
  const app = serve({
    layout: true,
    guard: note('root'),
    '(g)/[id]/guard': note('item'),
    '(g)/[id]/page': true,
  })
  const guards = ['root http://app.test/1?q=2 {}', 'item http://app.test/1?q=2 {"id":"1"}']
  await app.open('/1?q=2')
  expect(app.ran.splice(0)).toEqual([...guards, 'layout', '(g)/[id]/page'])
  for (const kind of ['navigate', 'prefetch', 'shell'] as const) {
    await app.navigate('/1?q=2', { kind, held: ['layout', '(g)/[id]=1/page?q=2'] })
    expect(app.ran.splice(0)).toEqual(guards)
  }
})

test.each([false, null, 0, '', '/login', new Error('No.'), { allowed: false }])(
  'a guard that returns %j lets nobody in, and is told how to refuse',
  async (verdict) => {
    const app = serve({ layout: true, 'a/guard': async () => verdict, 'a/page': true })
    const page = await app.open('/a')
    expect(page.status).toBe(500)
    expect(app.ran).toEqual(['layout'])
    expect(app.errors).toHaveLength(1)
    expect(app.errors[0]?.error.message).toMatch(
      /^a\/guard returned .*call notFound\(\) or redirect\(\)/,
    )
  },
)

test.each([undefined, true])('a guard that returns %j lets the request in', async (verdict) => {
  expect((await serve({ guard: () => verdict, page: true }).open('/')).text).toBe('«page»')
})

test.each([
  ['is no function', { default: {} }],
  ['has no default export', { default: undefined }],
  ['throws nothing', () => Promise.reject(undefined)],
])('a guard that %s fails closed, and is reported even for a shell', async (_, guard) => {
  const app = serve({ 'a/guard': guard, 'a/page': true })
  expect((await app.open('/a')).status).toBe(500)
  expect((await app.navigate('/a', { kind: 'shell' })).refused).toBe(true)
  expect(app.ran).toEqual([])
  expect(app.errors).toHaveLength(2)
})

test('a guard may return or throw a Response', async () => {
  const no = () =>
    new Response('Sign in.', { status: 401, headers: { 'www-authenticate': 'Basic' } })
  const app = serve({
    'a/guard': no,
    'a/page': true,
    'b/guard': () => Promise.reject(no()),
    'b/page': true,
  })
  for (const response of [await app.fetch('/a'), await app.request('/b')]) {
    expect([
      response.status,
      response.headers.get('www-authenticate'),
      await response.text(),
    ]).toEqual([401, 'Basic', 'Sign in.'])
  }
})

test('a refusal shows the nearest not-found above the guard, and no slot that has a guard', async () => {
  const app = serve({
    layout: true,
    'not-found': true,
    '@s/guard': notFound,
    '@s/default': true,
    '@open/default': true,
    'a/guard': notFound,
    'a/layout': true,
    'a/not-found': true,
    'a/page': true,
  })
  for (const url of ['/a', '/nowhere']) {
    expect(await app.open(url)).toMatchObject({
      status: 404,
      text: '«layout»«not-found»«@open/default»',
    })
  }
})

test("a slot's guard has no say where the slot shows nothing", async () => {
  const app = serve({
    layout: true,
    page: true,
    'a/page': true,
    '@s/guard': notFound,
    '@s/a/page': true,
  })
  expect((await app.open('/')).status).toBe(200)
  expect((await app.open('/a')).status).toBe(404)
})

test("a slot's guard that throws gives a 500", async () => {
  const app = serve({
    layout: true,
    page: true,
    '@s/a/guard': () => Promise.reject(new Error('Down.')),
    '@s/a/page': true,
  })
  expect((await app.open('/a')).status).toBe(500)
})

test('a guard in an interception is asked once for each page that it opens from', async () => {
  const asked: string[] = []
  const app = serve({
    layout: true,
    '[team]/page': true,
    'p/page': true,
    '[team]/(..)p/page': true,
    '@s/[team]/(..)q/page': true,
    'q/page': true,
    '@s/[team]/(..)q/guard': ({ params }: any) => void asked.push(params.team),
  })
  await app.navigate('/q', { from: '/a', kept: { 'layout@children': at('/q', '/b') } })
  expect(asked).toEqual(['a', 'b'])
})

test('a guard that checks only GET still covers what an action renders', async () => {
  const app = serve({
    page: true,
    'a/guard': ({ request }: any) => (request.method === 'GET' ? notFound() : undefined),
    'a/page': true,
  })
  action(() => redirect('/a'))
  expect((await app.call('/')).refused).toBe(true)
  action(() => server.invalidate({ path: '/' }))
  expect((await app.call('/a')).refused).toBe(true)
  expect(app.ran).toEqual([])
})

test('a guard hands cookies, headers and values to what lies below', async () => {
  const user = server.requestValue<string>()
  const app = serve({
    guard() {
      user.set('Ada')
      server.cookies().set('seen', 'a b;\r\nc', { httpOnly: true })
      server.cookies().delete('old')
      server.responseHeaders().set('x-frame-options', 'DENY')
      server.responseHeaders().set('cache-control', 'public, max-age=60')
    },
    page: () =>
      JSON.stringify([user.get(), server.cookies().getAll(), server.headers().get('cookie')]),
  })
  const { text, headers } = await app.open('/', { cookie: 'old=1' })
  expect(JSON.parse(text)).toEqual([
    'Ada',
    [{ name: 'seen', value: 'a b;\r\nc' }],
    'seen=a%20b%3B%0D%0Ac',
  ])
  expect(headers.getSetCookie()).toEqual([
    'seen=a%20b%3B%0D%0Ac; Path=/; HttpOnly; SameSite=Lax',
    'old=; Max-Age=0; Path=/; SameSite=Lax',
  ])
  expect(headers.get('x-frame-options')).toBe('DENY')
  expect(headers.get('cache-control')).toBe('private, no-store')
})

test.each([
  ['too late while rendering', () => server.cookies().set('a', 'b')],
  ['too late while rendering', () => server.responseHeaders()],
  ['must first be called in a guard', () => server.nonce()],
  ['only in a server action', () => server.invalidate({ tag: 'a' })],
  ['before anything set it', () => server.requestValue().get()],
])('a page that oversteps is told: %s', async (message, page) => {
  const app = serve({ page })
  expect((await app.open('/')).status).toBe(500)
  expect(app.errors[0]?.error.message).toContain(message)
  expect(page).toThrow('only during a request')
})

test("two hundred concurrent requests never see each other's values", async () => {
  const user = server.requestValue<string>()
  const [guards, pages] = [gate(), gate()]
  const arrived = { guards: 0, pages: 0 }
  const seen = () => `[${user.get()} ${server.cookies().get('user')?.value}]`
  const app = serve({
    async guard() {
      if (++arrived.guards === 200) guards.open()
      await guards.passed
      user.set(server.cookies().get('user')!.value)
      server.cookies().set('echo', user.get())
    },
    async page() {
      if (++arrived.pages === 200) pages.open()
      await pages.passed
      return seen()
    },
  })
  await Promise.all(
    Array.from({ length: 200 }, async (_, id) => {
      const headers = { cookie: `user=${id}` }
      const response = await (id % 2 ? app.fetch('/', { headers }) : app.request('/', { headers }))
      expect(new Set((await response.text()).match(/\[\d+ \d+\]/g))).toEqual(
        new Set([`[${id} ${id}]`]),
      )
      expect(response.headers.getSetCookie()).toEqual([`echo=${id}; Path=/; SameSite=Lax`])
    }),
  )
}, 60_000)

test("a redirect is rendered in the same response, through the target's guards", async () => {
  const app = serve(
    {
      layout: true,
      'a/guard': () => permanentRedirect('/b'),
      'a/page': true,
      'b/guard': () => redirect('/c?x=1#top'),
      'b/page': true,
      'c/page': true,
    },
    { basePath: '/base' },
  )
  expect(await app.navigate('/base/a', { held: ['layout'] })).toMatchObject({
    url: '/base/c?x=1#top',
    sent: ['c/page'],
  })
  const response = await app.fetch('/base/a')
  expect([response.status, response.headers.get('location')]).toEqual([308, '/base/b'])
  expect((await app.request('/base/a', { kind: 'prefetch' })).status).toBe(204)
})

test.each([
  ['https://other.test/a', 'https://other.test/a'],
  ['//other.test/a', '/other.test/a'],
  ['/\\other.test', '/other.test'],
  ['/.//other.test', '/other.test'],
  ['/\t/other.test', '/other.test'],
  ['/a\r\nset-cookie: x=1', '/aset-cookie:%20x=1'],
  ['/日本', '/%E6%97%A5%E6%9C%AC'],
])('a redirect to %j goes to %s', async (to, location) => {
  const app = serve({ 'go/guard': () => redirect(to), 'go/page': true })
  expect((await app.fetch('/go')).headers.get('location')).toBe(location)
  expect((await app.navigate('/go')).url).toBe(location)
})

test('a redirect to javascript: is refused', async () => {
  const app = serve({ guard: () => redirect('javascript:alert(1)'), page: true })
  for (const response of [await app.fetch('/'), await app.request('/')]) {
    expect([response.status, response.headers.get('location')]).toEqual([500, null])
  }
})

test("a guard's headers and cookies go with every kind of refusal", async () => {
  const app = serve(
    {
      guard() {
        server.responseHeaders().set('access-control-allow-origin', 'https://friend.test')
        server.cookies().set('session', 'renewed')
      },
      page: true,
      'api/route': {
        GET: () => Promise.reject(new Error('Down.')),
        PUT: () => new Promise(() => {}),
      },
    },
    { limits: { handlerTime: 1 } },
  )
  for (const [method, path, status] of [
    ['DELETE', '/', 405],
    ['DELETE', '/api', 405],
    ['GET', '/api', 500],
    ['PUT', '/api', 504],
  ] as const) {
    const response = await app.fetch(path, { method })
    expect([response.status, Object.fromEntries(response.headers)]).toMatchObject([
      status,
      {
        'access-control-allow-origin': 'https://friend.test',
        'set-cookie': expect.stringMatching(/^session=renewed/),
        'cache-control': 'private, no-store',
      },
    ])
  }
})

test('onError gets the URL that the app knows, on every kind of request', async () => {
  const fail = () => Promise.reject(new Error('Down.'))
  const app = serve({ page: fail })
  action(fail)
  await app.open('/?q=1', { 'x-trace': 'a' })
  await app.navigate('/?q=1', { headers: { 'x-trace': 'a' } })
  await app.call('/?q=1', [], { headers: { 'x-trace': 'a' } })
  expect(
    app.errors.map(({ request }) => [request.method, request.url, request.headers.get('x-trace')]),
  ).toEqual(['GET', 'GET', 'POST'].map((method) => [method, 'http://app.test/?q=1', 'a']))
})
