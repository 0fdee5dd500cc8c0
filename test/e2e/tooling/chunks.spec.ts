import { readFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import { buildApp, expect, serveApp, test } from '../../support/e2e/index.ts'
import { temporaryApp } from '../../support/e2e/temporary-app.ts'

/** A home page with a link to the first of `count` pages, each a client component of its own. */
function pages(count: number) {
  const files: Record<string, string> = {
    'app/page.jsx': `import { Link } from 'segment-router'
      export default () => <Link href="/p0" prefetch={false}>First</Link>`,
    'app/shared.js': "export const label = (n) => 'Page ' + n",
    'app/shared.css': 'h1 { color: rgb(1, 2, 3) }',
  }
  for (let n = 0; n < count; n++) {
    files[`app/p${n}/page.jsx`] = "export { default } from './my view.jsx'"
    files[`app/p${n}/my view.jsx`] = `'use client'
      import { label } from '../shared.js'
      import '../shared.css'
      export default () => <h1>{label(${n})}</h1>`
  }
  return files
}

test("the browser's entry does not grow with the app's client components", async () => {
  test.slow()
  async function entrySize(count: number) {
    const cwd = await buildApp(temporaryApp(pages(count)))
    const [entry] = globSync('dist/client/assets/index-*.js', { cwd, absolute: true })
    return readFileSync(entry!).length
  }
  expect(await entrySize(40)).toBe(await entrySize(2))
})

const config = (output: string) => `import { segmentRouter } from 'segment-router/vite'
export default {
  plugins: [segmentRouter()],
  environments: { client: { build: { rolldownOptions: { output: ${output} } } } },
}`

const SETUPS: Record<string, Record<string, string>> = {
  'by default': {},
  'under a policy that allows only the nonce': {
    'app/guard.js': `import { nonce, responseHeaders } from 'segment-router/server'
      export default function guard() {
        const source = "'nonce-" + nonce() + "'"
        responseHeaders().set('content-security-policy', 'script-src ' + source + '; style-src ' + source)
      }`,
  },
  'with chunks merged by the app': {
    'vite.config.js': config(
      "{ codeSplitting: { groups: [{ name: 'all', test: /view|group\\/(?!segment-router)/ }] } }",
    ),
  },
  'with one chunk for everything': { 'vite.config.js': config('{ codeSplitting: false }') },
}

for (const [name, files] of Object.entries(SETUPS)) {
  test(`a client component loads with its imports and styles, ${name}`, async ({ page }) => {
    test.slow()
    const app = await serveApp(temporaryApp({ ...pages(2), ...files }))
    try {
      await page.goto(app.url, { waitUntil: 'networkidle' })
      await page.evaluate(() => Object.assign(window, { sameDocument: true }))
      await page.getByRole('link').click()
      await expect(page.getByRole('heading')).toHaveText('Page 0')
      await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(1, 2, 3)')
      expect(await page.evaluate(() => 'sameDocument' in window)).toBe(true)
    } finally {
      await app.stop()
    }
  })
}

test('Flight that the app renders and reads by itself finds its client components', async ({
  page,
}) => {
  test.slow()
  const app = await serveApp(
    temporaryApp({
      ...pages(1),
      'app/own/route.jsx': `import { renderToReadableStream } from '@vitejs/plugin-rsc/rsc'
        import View from '../p0/my view.jsx'
        export const GET = () => new Response(renderToReadableStream(<View />))`,
      'app/page.jsx': `'use client'
        import { useEffect, useState } from 'react'
        export default function Page() {
          const [node, setNode] = useState(null)
          useEffect(() => {
            if (import.meta.env.SSR) return
            import('@vitejs/plugin-rsc/browser').then(async (flight) => setNode(await flight.createFromFetch(fetch('/own'))))
          }, [])
          return node
        }`,
    }),
  )
  try {
    await page.goto(app.url)
    await expect(page.getByRole('heading')).toHaveText('Page 0')
  } finally {
    await app.stop()
  }
})
