import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { viteBuild } from '../../../scripts/lib/app-process.js'
import { openHydrated } from '../../support/e2e/hydrated.ts'
import { expect, testApp } from '../../support/e2e/index.ts'
import { temporaryApp } from '../../support/e2e/temporary-app.ts'

const test = testApp('test/e2e/apps/prerender')
const runs = async (request) => (await request.get('/runs')).json()
test.beforeEach(({ request }) => runs(request))

test('a wholly static route is served without rendering, with an ETag, for shared caches', async ({
  request,
}) => {
  for (const [path, heading] of [
    ['/blog/first?utm=1', 'Post first'],
    [`/blog/${encodeURIComponent('é/漢')}`, 'Post é/漢'],
  ]) {
    const response = await request.get(path)
    expect(await response.text()).toContain(`<h1>${heading}</h1>`)
    expect(response.headers()['cache-control']).toBe('public, max-age=0, s-maxage=300')
    const again = await request.get(path, { headers: { 'if-none-match': response.headers().etag } })
    expect(again.status()).toBe(304)
  }
  expect(await runs(request)).toEqual([])
})

test('its link prefetches the whole page, and the click makes no request', async ({
  page,
  request,
}) => {
  const prefetched = page.waitForEvent('requestfinished', (sent) =>
    sent.url().includes('/blog/first'),
  )
  await openHydrated(page, '/?from=mail')
  await prefetched
  await expect(page).toHaveURL('/?from=mail')
  const requests: string[] = []
  page.on('request', (sent) => requests.push(sent.url()))
  await page.getByRole('link', { name: 'First' }).click()
  await expect(page.getByRole('heading')).toHaveText('Post first')
  await expect(page).toHaveTitle('first | Site')
  expect(requests.filter((url) => url.includes('_rsc'))).toEqual([])
  expect(await runs(request)).toEqual([])
})

test('params that were not listed, or not found, are rendered for each request', async ({
  request,
}) => {
  const response = await request.get('/blog/later', { headers: { 'user-agent': 'Googlebot' } })
  expect(await response.text()).toContain('Post later')
  expect(response.headers()['cache-control']).toBe('private, no-store')
  expect(
    (await request.get('/blog/gone', { headers: { 'user-agent': 'Googlebot' } })).status(),
  ).toBe(404)
  expect(await runs(request)).toEqual(['post', 'post'])
})

test('a static page under a dynamic layout keeps its CSS, client components and actions', async ({
  page,
  request,
  context,
  app,
}) => {
  await context.addCookies([{ name: 'member', value: 'ada', url: app.url }])
  for (const start of ['/account/help', '/']) {
    await openHydrated(page, start)
    if (start === '/') await page.getByRole('link', { name: 'Help' }).click()
    await expect(page.getByRole('region', { name: 'ada' }).getByRole('heading')).toHaveCSS(
      'color',
      'rgb(7, 0, 0)',
    )
    await page.getByRole('button').click()
    await expect(page.getByRole('button')).toHaveText('Liked help')
    expect(await runs(request)).toEqual(['account'])
  }
})

test('a guard runs for a static route, which no shared cache may then store', async ({
  request,
}) => {
  for (const [path, accept] of [
    ['/members/welcome', 'text/html'],
    ['/members/welcome?_rsc=', 'text/x-component'],
  ]) {
    const allowed = await request.get(path, { headers: { accept, cookie: 'member=ada' } })
    expect(await allowed.text()).toContain('For members only')
    expect(allowed.headers()['cache-control']).toBe('private, no-cache')
    const refused = await request.get(path, {
      headers: { accept, 'if-none-match': allowed.headers().etag },
    })
    expect(refused.status()).toBe(200)
    expect(await refused.text()).not.toContain('For members only')
  }
})

const prerendered = (body: string) => `import { cookies, headers } from 'segment-router/server'
export const prerender = true
const Inner = async () => { await null; ${body}; return null }
export default () => <Inner />`

const mistakes: [string, string, string][] = [
  [
    'app/a/page.tsx',
    prerendered('cookies()'),
    'app/a/page.tsx could not be prerendered for /a. It calls cookies()',
  ],
  [
    'app/a/layout.tsx',
    prerendered('try { headers() } catch {}'),
    'app/a/layout.tsx could not be prerendered for /a. It calls headers()',
  ],
  [
    'app/[id]/page.tsx',
    prerendered(''),
    'app/[id]/page.tsx is prerendered for /[id], so generateStaticParams must give each "id"',
  ],
]
for (const [file, source, message] of mistakes) {
  test(`the build fails with: ${message}`, async () => {
    test.slow()
    await expect(
      viteBuild(temporaryApp({ 'app/page.tsx': 'export default () => null', [file]: source })),
    ).rejects.toThrow(message)
  })
}

test('a page sees the variables that a plugin sets during the build', async () => {
  test.slow()
  const dir = temporaryApp({
    'vite.config.js': `import { segmentRouter } from 'segment-router/vite'
      const late = { name: 'late', writeBundle() { process.env.RELEASE = 'set late' } }
      export default { plugins: [segmentRouter({ output: 'static' }), late] }`,
    'app/page.tsx': 'export default () => <h1>{process.env.RELEASE}</h1>',
  })
  await viteBuild(dir)
  expect(readFileSync(join(dir, 'dist/client/index.html'), 'utf8')).toContain('<h1>set late</h1>')
})

test('a page does not see the variables that a plugin removes during the build', async () => {
  test.slow()
  const dir = temporaryApp({
    'vite.config.js': `import { segmentRouter } from 'segment-router/vite'
      process.env.TOKEN = 'still set'
      const late = { name: 'late', writeBundle() { delete process.env.TOKEN } }
      export default { plugins: [segmentRouter({ output: 'static' }), late] }`,
    'app/page.tsx': "export default () => <h1>{process.env.TOKEN ?? 'gone'}</h1>",
  })
  await viteBuild(dir)
  expect(readFileSync(join(dir, 'dist/client/index.html'), 'utf8')).toContain('<h1>gone</h1>')
})

test("a script that uses Vite's API ends when its build fails before prerendering", async () => {
  test.slow()
  const dir = temporaryApp({
    'app/page.tsx': `import './missing.ts'\n${prerendered('')}`,
    'build.js': `import { createBuilder } from 'vite'
      const builder = await createBuilder({ logLevel: 'silent' })
      await builder.buildApp().catch((error) => console.log(error.message))`,
  })
  const { stdout } = await promisify(execFile)(process.execPath, ['build.js'], {
    cwd: dir,
    timeout: 60_000,
  })
  expect(stdout).toContain('missing.ts')
})
