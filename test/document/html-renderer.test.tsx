// @vitest-environment node
import { Suspense } from 'react'
import { notFound, permanentRedirect, redirect } from 'segment-router'
import { describe, expect, test } from 'vitest'
import { Carries, ErrorPage, GlobalErrorPage, Throws } from '../http/fixtures/client.tsx?rsc'
import {
  CRAWLER,
  type Files,
  gate,
  parseHtml,
  readAnswer,
  reading,
  serve,
  server,
} from '../http/fixtures/serve.tsx'

const fail = () => Promise.reject(new Error('Down.'))
const nextTask = () => new Promise((resolve) => setTimeout(resolve))

/** Runs a document's scripts, and decodes the Flight stream that they carry. */
async function inlined(html: string) {
  const window = parseHtml(html, 'dangerously')
  const chunks = [...window['__flight']].map((chunk) =>
    typeof chunk === 'string' ? Buffer.from(chunk) : Buffer.from(chunk[0], 'base64'),
  )
  return { window, bytes: Buffer.concat(chunks) }
}
const asFlight = (bytes: Uint8Array<ArrayBuffer>) =>
  readAnswer(new Response(bytes, { headers: { 'content-type': 'text/x-component' } }))

describe('streaming', () => {
  test('the fallback comes first, then the page, with the whole Flight stream inline', async () => {
    const data = gate<string>()
    const body = reading(
      await serve({ layout: true, loading: true, page: () => data.passed }).fetch('/'),
    )
    expect(await body.until('«loading»')).toMatch(
      /^<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"\/><meta name="viewport"/,
    )
    data.open('late content')
    const html = await body.until()
    expect(html).toMatch(/<div hidden[^>]*>late content/)
    expect(html.indexOf('</body></html>')).toBe(html.length - '</body></html>'.length)
    const answer = await asFlight((await inlined(html)).bytes)
    expect(answer).toMatchObject({ url: '/', end: 'clean' })
    expect(await answer.segment('page').node).toBe('late content')
  })

  test('a script never lands inside a tag or a text, however large the bursts', async () => {
    const text = '日本🙂 '.repeat(700)
    async function Row({ turns }: { turns: number }) {
      for (let turn = 0; turn < turns; turn++) await nextTask()
      return (
        <>
          <p title={text}>{text}</p>
          <textarea defaultValue={text} />
        </>
      )
    }
    const page = () =>
      Array.from({ length: 12 }, (_, turns) => (
        <Suspense key={turns}>
          <Row turns={turns} />
        </Suspense>
      ))
    const { document, html } = await serve({ page }).open('/')
    expect(
      [...document.querySelectorAll('p, textarea')].map((node) => node.textContent === text),
    ).toEqual(Array(24).fill(true))
    expect([...document.querySelectorAll('p')].every(({ title }) => title === text)).toBe(true)
    expect(document.querySelectorAll('body > script')).toHaveLength(html.match(/<script/g)!.length)
  })

  test.each([
    '</script><script>self.hacked=1</script>',
    '</ScRiPt ><!--<script>',
    '<!--',
    '\u2028\u2029',
    '\0\r\uFEFF',
    "\\'); self.hacked = 1; ('\\",
    '</head><body>',
    "$& $' $1",
    '</body></html>',
  ])('%j stays data in params, props and metadata', async (value) => {
    const app = serve({
      '[id]/page': {
        default: ({ params }: any) => <Carries value={params.id} />,
        generateMetadata: ({ params }: any) => ({ title: params.id, description: params.id }),
      },
    })
    const { html } = await app.open(`/${encodeURIComponent(value)}`)
    const { window, bytes } = await inlined(html)
    expect(window.hacked).toBeUndefined()
    expect(
      window.document.querySelectorAll('head > title, head > meta[name=description]'),
    ).toHaveLength(2)
    for (const { textContent } of window.document.scripts)
      expect(textContent).not.toMatch(/[<\u2028\u2029]/)
    const node: any = await (await asFlight(bytes)).segment('[id]/page').node
    expect(node.props.value).toBe(value)
  })

  test('long text, which Flight does not escape, arrives character for character', async () => {
    const value =
      Array.from({ length: 0x2100 }, (_, code) => String.fromCharCode(code)).join('') + '\x001'
    const { html } = await serve({ page: () => <Carries value={value} /> }).open('/')
    const node: any = await (await asFlight((await inlined(html)).bytes)).segment('page').node
    expect(node.props.value).toBe(value)
  })

  test('binary props arrive byte for byte', async () => {
    const all = Array.from({ length: 5000 }, (_, index) => index % 256)
    const { html } = await serve({ page: () => <Carries value={Uint8Array.from(all)} /> }).open('/')
    const node: any = await (await asFlight((await inlined(html)).bytes)).segment('page').node
    expect([...node.props.value]).toEqual(all)
  })

  test("every script carries the request's own nonce", async () => {
    const app = serve({
      guard: () => server.responseHeaders().set('x-nonce', server.nonce()),
      loading: true,
      page: () => nextTask().then(nextTask).then(server.nonce),
    })
    const pages = [await app.open('/'), await app.open('/nowhere')]
    for (const { document, headers } of pages) {
      const nonces = [...document.querySelectorAll('script, link[rel=modulepreload]')].map((node) =>
        node.getAttribute('nonce'),
      )
      expect(new Set(nonces)).toEqual(new Set([headers.get('x-nonce')]))
    }
    expect(pages[0]?.headers.get('x-nonce')).not.toBe(pages[1]?.headers.get('x-nonce'))
  })
})

describe.each<[string, (signal: () => never) => Files]>([
  ['a page', (page) => ({ 'a/page': page })],
  ['a layout', (layout) => ({ 'a/layout': layout, 'a/page': true })],
  ['a guard', (guard) => ({ 'a/guard': guard, 'a/page': true })],
  ['metadata', (generateMetadata) => ({ 'a/page': { generateMetadata } })],
])('from %s, without JavaScript', (_, files) => {
  const app = (signal: () => any) =>
    serve({ layout: true, 'not-found': true, error: ErrorPage, ...files(signal as () => never) })

  test('a redirect has its true status', async () => {
    for (const [signal, status] of [
      [redirect, 307],
      [permanentRedirect, 308],
    ] as const) {
      const page = await app(() => signal('/b?c')).open('/a')
      expect([page.status, page.headers.get('location'), page.html]).toEqual([status, '/b?c', ''])
    }
  })
  test('notFound() is a 404 inside the layouts, and no error', async () => {
    const site = app(notFound)
    expect(await site.open('/a')).toMatchObject({ status: 404, text: '«layout»«not-found»' })
    expect(site.errors).toEqual([])
  })
  test('an error is a 500 inside the layouts, reported once with its digest and route', async () => {
    const site = app(fail)
    expect(await site.open('/a')).toMatchObject({
      status: 500,
      text: `«layout»error page ${site.errors[0]?.digest}`,
    })
    expect(site.errors).toMatchObject([{ route: '/a', error: { message: 'Down.' } }])
  })
})

test.each([
  ['error', 500],
  ['not-found', 404],
  ['redirect', 307],
] as const)("a client component's %s is a %i", async (what, status) => {
  const app = serve({ page: () => <Throws what={what} /> })
  expect((await app.open('/')).status).toBe(status)
  expect(app.errors).toHaveLength(status === 500 ? 1 : 0)
})

test.each([
  [notFound, 404],
  [() => redirect('/b'), 307],
  [fail, 500],
  [() => 'content', 200],
] as const)(
  'a crawler waits for the true status that a browser has streamed past (%#)',
  async (page, status) => {
    let data = gate()
    const app = serve({ loading: true, page: () => data.passed.then(page) })
    const streamed = await app.fetch('/')
    data.open()
    expect([streamed.status, await streamed.text()]).toEqual([
      200,
      expect.stringMatching(/<\/html>$/),
    ])

    data = gate()
    const crawled = app.open('/', CRAWLER)
    await nextTask()
      .then(nextTask)
      .then(() => data.open())
    expect(await crawled).toMatchObject({ status, text: expect.not.stringContaining('«loading»') })
  },
)

test("development shows an error's message and stack", async () => {
  for (const files of [{ page: fail }, { route: { GET: fail } }] as Files[]) {
    expect((await serve(files).open('/')).text).toMatch(/Down\..*html-renderer\.test/s)
  }
})

test('an error in a slot leaves the other slots and the layout standing', async () => {
  const app = serve({ layout: true, page: true, '@s/error': ErrorPage, '@s/page': fail })
  expect((await app.open('/')).text).toBe(`«layout»«page»error page ${app.errors[0]?.digest}`)
})

test.each<[string, Files, number, string]>([
  ['an unmatched URL', {}, 404, '404: page not found'],
  [
    'a root layout that throws',
    { layout: fail, page: true, error: ErrorPage },
    500,
    'could not be shown',
  ],
  [
    'a root layout that throws to global-error',
    { layout: fail, page: true, 'global-error': GlobalErrorPage },
    500,
    'global error page',
  ],
  [
    'a page that throws to global-error',
    { layout: true, page: fail, 'global-error': GlobalErrorPage },
    500,
    'global error page',
  ],
  [
    'a root layout that calls notFound()',
    { layout: notFound, page: true },
    404,
    '404: page not found',
  ],
  [
    'a root guard that calls notFound()',
    { guard: notFound, layout: true, page: true },
    404,
    '404: page not found',
  ],
  [
    'a not-found that throws',
    { layout: true, page: notFound, 'not-found': fail },
    404,
    '404: page not found',
  ],
  [
    'a page with no default export',
    { page: { default: undefined } },
    500,
    'page has no default export',
  ],
])('%s gets a whole document', async (_, files, status, text) => {
  const page = await serve(files).open('/')
  expect(page).toMatchObject({ status, text: expect.stringContaining(text) })
  expect(page.html).toMatch(/^<!DOCTYPE html>.*<\/body><\/html>$/s)
})

test.each([({ children }: any) => <div>{children}</div>, () => null, () => <html lang="en" />])(
  'a root layout without <html> and <body> is a clear 500 before the first byte (%#)',
  async (layout) => {
    const app = serve({ layout, page: true })
    const response = await app.fetch('/')
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.stringContaining('The root layout must render <html> and <body>.'),
    ])
    expect(app.errors).toHaveLength(1)
  },
)
