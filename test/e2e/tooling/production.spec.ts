import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { createGunzip } from 'node:zlib'
import { expect, testApp } from '../../support/e2e/index.ts'

const test = testApp('test/e2e/apps/tooling')

/** Sends a path as it is written, which `fetch` would normalise. */
const raw = async (url, path, headers = {}) =>
  (await once(get(url, { path, headers }), 'response'))[0]

async function open(page, path) {
  await page.goto(path)
  await page.waitForSelector('[data-hydrated]')
}

test('a page loads no code or CSS of another route', async ({ page }) => {
  const bodies: Promise<string>[] = []
  // The link to the gallery would preload it.
  await page.route(/_rsc=/, (route) => route.fulfill({ status: 204 }))
  page.on('response', (response) => /assets/.test(response.url()) && bodies.push(response.text()))
  await open(page, '/about')
  const loaded = (await Promise.all(bodies)).join('')
  expect(loaded).toContain('#020000')
  expect(loaded).not.toMatch(/Viewer zoom|Client page|#030000|#040000/)
})

test("a link in view preloads its route's code and CSS, and applies neither", async ({ page }) => {
  const requests: string[] = []
  page.on('requestfinished', (request) => requests.push(request.url()))
  await open(page, '/about')
  await expect(page.locator('link[rel=preload][as=style]')).toHaveCount(2)
  const hinted = await page
    .locator('link[rel=preload],link[rel=modulepreload]')
    .evaluateAll((links) => links.map((link) => (link as HTMLLinkElement).href))
  await expect.poll(() => hinted.filter((url) => !requests.includes(url))).toEqual([])
  await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(2, 0, 0)')

  requests.length = 0
  await page.getByRole('link', { name: 'to /gallery' }).click()
  await expect(page.getByRole('heading')).toHaveText('Viewer zoom 1')
  expect(requests.filter((url) => url.includes('/assets/') && !hinted.includes(url))).toEqual([])
})

test('CSS applies in one order, whether a page is loaded or navigated to', async ({ page }) => {
  for (const [path, color] of [
    ['/about', 'rgb(2, 0, 0)'],
    ['/gallery', 'rgb(4, 0, 0)'],
  ]) {
    await open(page, path)
    await expect(page.getByRole('heading')).toHaveCSS('color', color)
    await open(page, '/')
    await page.getByRole('link', { name: `to ${path}` }).click()
    await expect(page.getByRole('heading')).toHaveCSS('color', color)
  }
})

test('a navigation shows no page before its CSS', async ({ page }) => {
  await open(page, '/')
  const held = new Promise<() => Promise<void>>((resolve) => {
    void page.route(/\.css$/, (route) => resolve(() => route.continue()))
  })
  await page.evaluate(() => {
    new MutationObserver(() => {
      const heading = document.querySelector('.swatch')
      if (heading) document.body.dataset.firstColor ??= getComputedStyle(heading).color
    }).observe(document.body, { childList: true, subtree: true })
  })
  await page.getByRole('link', { name: 'to /about' }).click()
  const release = await held
  await expect(page.getByRole('heading')).toHaveText('Home')
  await release()
  await expect(page.locator('body')).toHaveAttribute('data-first-color', 'rgb(2, 0, 0)')
})

test('a response that is whole is compressed, at any size, and keeps its headers', async ({
  app,
}) => {
  for (const size of [10, 200_000]) {
    for (const query of ['', '&_rsc']) {
      const headers = { 'accept-encoding': 'gzip', accept: 'text/x-component' }
      const response = await raw(app.url, `/whole?size=${size}${query}`, headers)
      expect(response.headers).toMatchObject({
        'content-encoding': 'gzip',
        vary: query ? 'Cookie, Accept, Accept-Encoding' : 'Cookie, Accept-Encoding',
        'set-cookie': [expect.stringMatching(/^a=1/), expect.stringMatching(/^b=2/)],
      })
      expect('content-length' in response.headers).toBe(size === 10)
      expect(await text(response.pipe(createGunzip()))).toContain(`(${'é'.repeat(size)})`)
    }
  }
})

test('a compressed response still streams', async ({ app, request }) => {
  const response = await raw(app.url, '/slow', { 'accept-encoding': 'gzip' })
  expect(response.headers).toMatchObject({
    'content-encoding': 'gzip',
    vary: expect.stringContaining('Accept-Encoding'),
  })
  let html = ''
  response.pipe(createGunzip()).on('data', (chunk) => (html += chunk))
  await expect.poll(() => html).toContain('Waiting')
  expect(html).not.toContain('Arrived')
  await request.post('/slow/open')
  await expect.poll(() => html).toContain('Arrived')

  const refused = await raw(app.url, '/', { 'accept-encoding': 'gzip;q=0' })
  expect(refused.resume().headers['content-encoding']).toBeUndefined()
})

test('assets are immutable and compressed, and public files are revalidated', async ({
  request,
}) => {
  const [script] = (await (await request.get('/')).text()).match(/\/assets\/index[\w-]+\.js/)!
  expect((await request.get(script)).headers()).toMatchObject({
    'cache-control': 'max-age=31536000, immutable',
    'content-encoding': expect.stringMatching(/br|gzip/),
  })
  const file = await request.get('/docs/read me é.txt')
  expect(await file.text()).toBe('Read me.\n')
  expect(file.headers()).toMatchObject({ 'cache-control': 'max-age=0', etag: expect.any(String) })
})

test('a link to a public file loads it as a document', async ({ page }) => {
  await open(page, '/')
  await page.getByRole('link', { name: 'to /robots.txt' }).click()
  await expect(page.locator('body')).toHaveText('User-agent: *')
  await expect(page).toHaveURL('/robots.txt')
})

test('no path leaves the public folder', async ({ app }) => {
  for (const up of [
    '..',
    '%2e%2e',
    '.%2E',
    '..%2f..',
    '..%5c..',
    '..\\..',
    '%252e%252e',
    '..%00',
  ]) {
    for (const path of [
      `/${up}/server.js`,
      `/assets/${up}/${up}/server.js`,
      `/assets/${up}/${up}/rsc/index.js`,
    ]) {
      const response = await raw(app.url, path)
      expect([400, 404], path).toContain(response.resume().statusCode)
    }
  }
})

test('odd folder names are routed; private folders, tests and stories are not', async ({
  request,
}) => {
  for (const path of ['/café menu'.normalize('NFC'), '/café menu'.normalize('NFD'), '/v1.2']) {
    expect((await request.get(path)).status(), path).toBe(200)
  }
  for (const path of ['/_parts', '/about/page.test', '/about/page.stories']) {
    expect((await request.get(path)).status(), path).toBe(404)
  }
})

test('a client page gets its props', async ({ page }) => {
  await open(page, '/client-page?q=typed')
  await expect(page.getByRole('heading')).toHaveText('Client page typed')
})
