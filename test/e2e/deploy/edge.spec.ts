import { buildApp, expect, serveApp, test as base } from '../../support/e2e/index.ts'
import { temporaryApp } from '../../support/e2e/temporary-app.ts'
import { button, cartLink, heading, link, logIn, open } from '../demo/visitor.ts'
import { startWorkerd } from './support/workerd.ts'

const test = base.extend<object, { worker: Awaited<ReturnType<typeof startWorkerd>> }>({
  worker: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, provide) => {
      const worker = await startWorkerd(await buildApp('examples/shop'))
      await provide(worker)
      await worker.stop()
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  baseURL: ({ worker }, provide) => provide(worker.url),
})

test.afterEach(({ worker }) => expect(worker.output()).toBe(''))

test('workerd serves documents: rendered, streamed, prerendered, guarded and missing', async ({
  request,
}) => {
  const pages = [
    ['/shop/1', 200, 'Dome lamp'],
    ['/dashboard', 200, '€5,240'],
    ['/about', 200, 'rendered once'],
    ['/account', 307, ''],
    ['/missing', 404, 'Page not found'],
  ] as const
  // At once and then again: workerd lets no request use a stream that another has made.
  for (const round of [[...pages, ...pages], pages]) {
    await Promise.all(
      round.map(async ([path, status, text]) => {
        const response = await request.get(path, { maxRedirects: 0 })
        expect(response.status(), path).toBe(status)
        expect(await response.text()).toContain(text)
      }),
    )
  }
})

test('workerd serves navigations and actions, with no second document', async ({ page }) => {
  await open(page, '/shop/1')
  const documents: string[] = []
  page.on('request', (sent) => sent.isNavigationRequest() && documents.push(sent.url()))
  await link(page, 'Hard: Morning mug').click()
  await expect(heading(page)).toHaveText('Morning mug')
  await button(page, 'Add to cart').click()
  await expect(cartLink(page)).toHaveAccessibleName('Cart 1')
  await link(page, 'Dashboard').click()
  await expect(page.getByText('€5,240')).toBeVisible()
  await link(page, 'Account').click()
  await logIn(page, 'Zoë')
  expect(documents).toEqual([])
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('workerd runs the action of a posted form', async ({ page }) => {
    await page.goto('/shop/1')
    await button(page, 'Add to cart').click()
    await expect(cartLink(page)).toHaveAccessibleName('Cart 1')
  })

  test("Node renders with React's Node builds, and a form that it prerendered keeps its state on either runtime", async ({
    page,
  }) => {
    test.slow()
    const dir = temporaryApp({
      'app/actions.js': `'use server'\nexport const add = async (count) => count + 1`,
      'app/form.jsx': `'use client'
        import { useActionState } from 'react'
        import { add } from './actions.js'
        export function Form() {
          const [count, action] = useActionState(add, 0)
          return <form action={action}><button>Count {count}</button></form>
        }`,
      'app/page.jsx': `import { Form } from './form.jsx'
        export const prerender = true
        export default () => <Form />`,
      'app/build/route.js': `import * as flight from '@vitejs/plugin-rsc/vendor/react-server-dom/server.edge'
        export const GET = () => new Response(flight.renderToPipeableStream ? 'node' : 'edge')`,
    })
    const servers = { node: await serveApp(dir), edge: await startWorkerd(await buildApp(dir)) }
    try {
      for (const [name, { url }] of Object.entries(servers)) {
        expect(await (await fetch(new URL('/build', url))).text()).toBe(name)
        await page.goto(url)
        await button(page, 'Count 0').click()
        await expect(button(page, 'Count 1')).toBeVisible()
      }
    } finally {
      await Promise.all(Object.values(servers).map((server) => server.stop()))
    }
  })
})
