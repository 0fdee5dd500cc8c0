import { openHydrated } from '../support/e2e/hydrated.ts'
import { expect, testApp } from '../support/e2e/index.ts'

const test = testApp('test/e2e/apps/locales')

const click = (page, name) => page.getByRole('link', { name, exact: true }).click()
async function shows(page, url, locale, heading) {
  await expect(page.getByRole('heading')).toHaveText(`${heading} in ${locale}`)
  await expect(page.getByRole('banner')).toHaveText(`Layout in ${locale}`)
  await expect(page.locator('html')).toHaveAttribute('lang', locale)
  await expect(page).toHaveURL(url)
}

test('links, push, forms and redirects keep the locale, and the pathname leaves it out', async ({
  page,
}) => {
  await openHydrated(page, '/base/fr')
  await expect(page.getByRole('link', { name: 'About' })).toHaveAttribute('href', '/base/fr/about')
  await expect(page.getByRole('link', { name: 'Note' })).toHaveAttribute('href', '/base/note.txt')
  for (const [act, url] of [
    [() => click(page, 'About'), '/base/fr/about'],
    [() => click(page, 'Old'), '/base/fr/about'],
    [() => page.getByRole('button', { name: 'Search' }).click(), '/base/fr/about'],
    [() => page.getByRole('button', { name: 'Act' }).click(), '/base/fr/about?acted'],
  ] as const) {
    await act()
    await shows(page, url, 'fr', 'About')
    await expect(page.getByRole('status')).toHaveText('fr /about')
    await page.getByRole('button', { name: 'Soft home' }).click()
    await shows(page, '/base/fr', 'fr', 'Home')
  }
})

test('a switch shows no segment of the other locale, cached or shared, and is remembered', async ({
  page,
}) => {
  await openHydrated(page, '/base')
  await page.evaluate(() => {
    new MutationObserver(() => {
      const segments = [...document.querySelectorAll('header, h1')]
      const locales = new Set(segments.map((element) => element.textContent.split(' in ')[1]))
      if (locales.size > 1) console.error(`Two locales at once: ${document.body.innerText}`)
    }).observe(document, { subtree: true, childList: true, characterData: true })
    Object.assign(window, { sameDocument: true })
  })
  await click(page, 'About')
  await shows(page, '/base/about', 'en', 'About')
  await click(page, 'French')
  await shows(page, '/base/fr/about', 'fr', 'About')
  await page.getByRole('button', { name: 'Soft home' }).click()
  await shows(page, '/base/fr', 'fr', 'Home')
  await page.evaluate(() => history.go(-2))
  await shows(page, '/base/about', 'en', 'About')
  await page.goForward()
  await shows(page, '/base/fr/about', 'fr', 'About')
  expect(await page.evaluate(() => 'sameDocument' in window)).toBe(true)

  await openHydrated(page, '/base')
  await shows(page, '/base/fr', 'fr', 'Home')
  await click(page, 'English home')
  await shows(page, '/base', 'en', 'Home')
  await page.reload()
  await shows(page, '/base', 'en', 'Home')
})

test('an interception stays within a locale', async ({ page }) => {
  await openHydrated(page, '/base/fr/about')
  await click(page, 'Photo')
  await expect(page.getByRole('complementary')).toHaveText('Modal in fr')
  await shows(page, '/base/fr/photo/1', 'fr', 'About')
  await page.goBack()
  await click(page, 'Foto')
  await shows(page, '/base/pt-BR/photo/1', 'pt-BR', 'Photo')
})

test('a locale on another domain is a document load, and has no prefix there', async ({
  page,
  app,
}) => {
  await page.route('http://de.localhost/**', async (route) => {
    const { pathname, search } = new URL(route.request().url())
    const headers = { ...route.request().headers(), 'x-forwarded-host': 'de.localhost' }
    await route.fulfill({
      response: await route.fetch({ url: app.url + pathname + search, headers }),
    })
  })
  await openHydrated(page, '/base')
  await click(page, 'German')
  await shows(page, 'http://de.localhost/base/about', 'de', 'About')
  await expect(page.getByRole('link', { name: 'About' })).toHaveAttribute('href', '/base/about')
  await expect(page.getByRole('link', { name: 'English home' })).toHaveAttribute('href', '/base/en')
  // A late prefetch must not reach the real host.
  await page.context().route('http://de.localhost/**', () => {})
  await page.unrouteAll({ behavior: 'ignoreErrors' })
})

test('the bare root redirects by cookie, then by Accept-Language, and says so in Vary', async ({
  request,
}) => {
  for (const [headers, location] of [
    [{}, undefined],
    [{ 'accept-language': 'ja, *;q=0.1' }, undefined],
    [{ 'accept-language': 'FR-ca, en;q=0.9' }, '/base/fr?a=1'],
    [{ 'accept-language': 'en;q=0.2, pt-br;q=0.8' }, '/base/pt-BR?a=1'],
    [{ 'accept-language': 'pt-PT' }, '/base/pt-BR?a=1'],
    [{ 'accept-language': 'fr;q=0' }, undefined],
    [{ 'accept-language': 'de' }, '//de.localhost/base/de?a=1'],
    [{ 'accept-language': 'fr', cookie: 'locale=en' }, undefined],
    [{ 'accept-language': 'fr', cookie: 'locale=pt-br' }, '/base/pt-BR?a=1'],
    [{ 'accept-language': 'fr', cookie: 'locale=//evil.example' }, '/base/fr?a=1'],
  ] as const) {
    const response = await request.get('/base?a=1', {
      headers: { 'accept-language': '', ...headers },
      maxRedirects: 0,
    })
    expect([response.status(), response.headers().location], JSON.stringify(headers)).toEqual([
      location ? 307 : 200,
      location,
    ])
    expect(response.headers().vary).toContain('Cookie, Accept-Language')
  }
  const deeper = await request.get('/base/about', {
    headers: { 'accept-language': 'fr' },
    maxRedirects: 0,
  })
  expect(await deeper.text()).toContain('About in en')
})

test('each page has one spelling', async ({ request }) => {
  for (const [path, status, location] of [
    ['/base/PT-br/about', 308, '/base/pt-BR/about'],
    ['/base/en/about', 308, '/base/about'],
    ['/base/fr/', 308, '/base/fr'],
    ['/base/fr/old', 307, '/base/fr/about'],
    ['/base/en', 307, '/base'],
    ['/base/es/about', 404, undefined],
  ] as const) {
    const response = await request.get(path, { maxRedirects: 0 })
    expect([response.status(), response.headers().location], path).toEqual([status, location])
  }
})

test('documents get hreflang links, which follow a navigation', async ({ page, request, app }) => {
  expect(await (await request.get('/base/fr/about')).text()).toContain(
    `hreflang="pt-BR" href="${app.url}/base/pt-BR/about"`,
  )
  await openHydrated(page, '/base/fr')
  await click(page, 'About')
  const hrefs = () =>
    page
      .locator('link[hreflang]')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href')))
  await expect
    .poll(hrefs)
    .toEqual([
      `${app.url}/base/about`,
      `${app.url}/base/fr/about`,
      `${app.url}/base/pt-BR/about`,
      'http://de.localhost/base/about',
    ])
})

test('a static page is prerendered for each locale', async ({ request }) => {
  for (const [path, host, locale, link] of [
    ['/base/terms', 'example.com', 'en', '/base/about'],
    ['/base/fr/terms', 'example.com', 'fr', '/base/fr/about'],
    ['/base/terms', 'de.localhost', 'de', '/base/about'],
  ]) {
    const response = await request.get(path, { headers: { 'x-forwarded-host': host } })
    expect(response.headers()['cache-control']).toContain('public')
    expect(await response.text()).toMatch(new RegExp(`href="${link}">About.*Terms in ${locale}`))
  }
})
