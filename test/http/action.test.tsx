// @vitest-environment node
import { notFound, redirect } from 'segment-router'
import { describe, expect, test, vi } from 'vitest'
import { ErrorPage, StatefulForm } from './fixtures/client.tsx?rsc'
import { action, gate, ORIGIN, serve, server } from './fixtures/serve.tsx'

const shop = {
  layout: { tags: ['cart'] },
  page: true,
  'shop/layout': true,
  'shop/[id]/page': { tags: ({ id }: any) => [`item-${id}`] },
} as const
const held = ['layout', 'shop/layout', 'shop/[id]=1/page']

test('an action that invalidates nothing returns its value and renders nothing', async () => {
  const app = serve(shop)
  action(async (count, form: FormData) => [count, await (form.get('file') as File).text()])
  const form = new FormData()
  form.set('file', new File(['hello'], 'a.txt'))
  expect(await (await app.call('/shop/1', [2n, form])).result).toEqual([2n, 'hello'])
  expect(app.ran).toEqual([])
})

test.each([
  [{ tag: 'cart' }, ['layout']],
  [{ tag: 'item-1' }, ['shop/[id]/page']],
  [{ tag: 'item-2' }, []],
  [{ path: '/shop' }, ['shop/layout', 'shop/[id]/page']],
  [{ path: '/shop/[id]' }, ['shop/[id]/page']],
  [{ path: '/sho' }, []],
])('invalidate(%j) sends %j with the result', async (filter, stale) => {
  const app = serve(shop)
  action(() => server.invalidate(filter))
  expect(await app.call('/shop/1', [], { held })).toMatchObject({
    sent: stale,
    invalidated: [filter],
  })
  expect(app.ran).toEqual(stale)
})

test('a login drops everything, and its target is rendered with the new cookie', async () => {
  const app = serve({
    ...shop,
    'me/guard': () => (server.cookies().has('user') ? undefined : redirect('/')),
    'me/page': () => server.cookies().get('user')?.value,
  })
  action(() => {
    server.cookies().set('user', 'Ada')
    redirect('/me')
  })
  const answer = await app.call('/shop/1', [], { held })
  expect(answer).toMatchObject({ url: '/me', invalidated: [{}], sent: ['layout', 'me/page'] })
  expect(await answer.segment('me/page').node).toBe('Ada')
})

test('a cookie with a tag renews only its segments, unless another is set too', async () => {
  const app = serve(shop)
  action((login) => {
    server.cookies().set('cart', '1', { tag: 'cart' })
    if (login) server.responseHeaders().append('set-cookie', 'user=Ada')
  })
  const answer = await app.call('/shop/1', [false], { held })
  expect(answer).toMatchObject({ invalidated: [{ tag: 'cart' }], sent: ['layout'] })
  expect(answer.headers.getSetCookie()).toEqual(['cart=1; Path=/; SameSite=Lax'])
  expect((await app.call('/shop/1', [true], { held })).sent).toHaveLength(3)
})

test('an action that throws still invalidates, and is reported', async () => {
  const app = serve(shop)
  action(() => {
    server.invalidate({ tag: 'cart' })
    throw new Error('Out of stock.')
  })
  const answer = await app.call('/shop/1', [], { held })
  await expect(Promise.resolve(answer.result)).rejects.toMatchObject({
    digest: app.errors[0]?.digest,
  })
  expect(answer.sent).toEqual(['layout'])
})

test('no kind of body is streamed from a Blob, which some Node versions never free', async () => {
  const streamed = vi.spyOn(Blob.prototype, 'stream')
  const run = vi.fn()
  const body = new FormData()
  body.set(`$ACTION_ID_${action(run).$$id}`, '')
  const app = serve(shop)
  await (
    await app.call('/', ['é'])
  ).result
  await (
    await app.call('/', [new Map([[1, 2]])])
  ).result
  await (await app.fetch('/', { method: 'POST', body })).text()
  const streams = streamed.mock.calls.length
  streamed.mockRestore()
  expect(run.mock.calls).toEqual([['é'], [new Map([[1, 2]])], [expect.any(FormData)]])
  expect(streams).toBe(0)
})

test('actions run side by side', async () => {
  const all = gate()
  let started = 0
  action(() => (++started === 3 ? all.open() : all.passed))
  const app = serve(shop)
  await Promise.all([app.call('/'), app.call('/'), app.call('/')])
  expect(started).toBe(3)
})

test.each([notFound, () => redirect('/'), () => false, () => new Response(null, { status: 401 })])(
  'no action runs where a guard refuses (%#)',
  async (guard) => {
    const run = vi.fn()
    const body = new FormData()
    body.set(`$ACTION_ID_${action(run).$$id}`, '')
    const app = serve({ ...shop, 'shop/guard': guard })
    await (await app.post('/shop/1')).text()
    await (await app.fetch('/shop/1', { method: 'POST', body })).text()
    expect(run).not.toHaveBeenCalled()
  },
)

describe('before it is decoded', () => {
  const send = (init: RequestInit, headers: Record<string, string> = {}) =>
    serve(shop, { limits: { actionBytes: 50 } }).fetch('/', {
      method: 'POST',
      body: 'not a reply',
      ...init,
      headers: { 'router-action': action(() => {}).$$id, ...headers },
    })

  test.each<[number, string, RequestInit, Record<string, string>?]>([
    [403, 'own origin', {}, { origin: 'http://other.test' }],
    [403, 'own origin', {}, { origin: 'http://app.test:81' }],
    [403, 'own origin', {}, { origin: 'null' }],
    [403, 'own origin', {}, { 'sec-fetch-site': 'same-site' }],
    [404, 'Unknown action id', {}, { 'router-action': 'gone.ts%23act' }],
    [404, 'Unknown action id', {}, { 'router-action': '%' }],
    [405, 'needs the method POST', { method: 'PUT' }],
    [405, 'needs the method POST', { method: 'GET', body: null }],
    [413, 'limits.actionBytes', { body: 'x'.repeat(51) }],
    [400, 'could not be decoded', {}, { origin: ORIGIN }],
    [400, 'could not be decoded', { body: '{}' }],
    [400, 'form data is malformed', {}, { 'content-type': 'multipart/form-data; boundary=x' }],
  ])('an action gets %i, "%s" (%#)', async (status, cause, init, headers) => {
    const response = await send(init, headers)
    expect([response.status, await response.text()]).toEqual([
      status,
      expect.stringContaining(cause),
    ])
  })

  test('the origin is compared with the host that a proxy forwards', async () => {
    const response = await send(
      { body: '[]' },
      { origin: 'https://shop.test', 'x-forwarded-host': 'shop.test:443, inner' },
    )
    expect(response.status).toBe(200)
  })

  test('a form cannot show one action id to the check and another to React', async () => {
    const body = new FormData()
    body.set('$ACTION_REF_1', '')
    body.set('$ACTION_1:0', `{"id":"${action(() => {}).$$id}","id":"other#export","bound":null}`)
    expect(await (await serve(shop).fetch('/', { method: 'POST', body })).text()).toContain(
      'Unknown action id',
    )
  })
})

describe('without JavaScript', () => {
  function withForm(behaviour: (...args: any[]) => unknown) {
    const bound = action(behaviour).bind(null, 'bound')
    return serve({
      layout: true,
      error: ErrorPage,
      'not-found': true,
      page: () => <form action={bound} />,
      'state/page': () => <StatefulForm />,
    })
  }

  test('a form posts its bound arguments, files and any text, and gets the page back', async () => {
    const got: unknown[] = []
    const app = withForm(
      async (bound, form) => void got.push(bound, await form.get('file').text(), form.get('a')),
    )
    const page = await app.submit('/', { file: new File(['hello'], 'a.txt'), a: '['.repeat(100) })
    expect(got).toEqual(['bound', 'hello', '['.repeat(100)])
    expect(page).toMatchObject({ status: 200, text: '«layout»' })
  })

  test('useActionState shows the result', async () => {
    const app = withForm((previous, form) => `${previous}, then ${form.get('name')}`)
    expect((await app.submit('/state')).text).toBe('«layout»untouched, then Ada')
  })

  test('a redirect is a 303 that carries the cookies', async () => {
    const { status, headers } = await withForm(() => {
      server.cookies().set('user', 'Ada')
      redirect('/state')
    }).submit('/')
    expect([status, headers.get('location'), headers.getSetCookie().length]).toEqual([
      303,
      '/state',
      1,
    ])
  })

  test('notFound() and an error show their pages inside the layout', async () => {
    expect(await withForm(notFound).submit('/')).toMatchObject({
      status: 404,
      text: '«layout»«not-found»',
    })
    const app = withForm(() => Promise.reject(new Error('Down.')))
    expect(await app.submit('/')).toMatchObject({
      status: 500,
      text: `«layout»error page ${app.errors[0]?.digest}`,
    })
  })

  test('a form on another site is refused', async () => {
    const run = vi.fn()
    expect(
      (await withForm(run).submit('/', {}, { headers: { origin: 'http://other.test' } })).status,
    ).toBe(403)
    expect(run).not.toHaveBeenCalled()
  })
})
