import { readFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import { startServer, viteBuild } from '../../../scripts/lib/app-process.js'
import { buildApp, expect, test } from '../../support/e2e/index.ts'
import { temporaryApp } from '../../support/e2e/temporary-app.ts'

/** Text that survives minification and that only one export's code has. */
const MARKS = {
  NavLink: 'data-pending',
  Form: '<Form>: the prop',
  useBlocker: 'proceed',
  'server actions': 'router-action',
  redirect: 'REDIRECT;',
  'view transitions': 'hasUAVisualTransition',
}

async function shippedBy(app: string) {
  const files = globSync('dist/client/**/*.js', { cwd: await buildApp(app), absolute: true })
  expect(files).not.toEqual([])
  const code = files.map((file) => readFileSync(file, 'utf8')).join('')
  return Object.entries(MARKS).flatMap(([name, mark]) => (code.includes(mark) ? [name] : []))
}

test('a feature ships only with an app that uses it', async () => {
  test.slow()
  expect(await shippedBy('test/e2e/apps/features')).toEqual(Object.keys(MARKS))
  expect(await shippedBy('scripts/size/router')).toEqual([])
})

const HOME = `import { Link } from 'segment-router'
import { Ready } from './ready.jsx'
export default () => <><Link href="/next" prefetch={false}>Next</Link><Ready /></>`
const READY = `'use client'
import { useEffect, useId, useState } from 'react'
export function Ready() {
  const [ready, setReady] = useState(false)
  useEffect(() => setReady(true), [])
  const id = useId()
  return <p id={id}>{ready && document.getElementById(id) ? 'Ready' : ''}</p>
}`
const client = (imports, body) =>
  `'use client'\nimport { ${imports} } from 'segment-router'\nexport default function Page() { ${body} }`

/** Apps that use one feature and no other, and what a click on their link has to show. */
const ALONE: [name: string, files: Record<string, string>, shown: string, options?: string][] = [
  ['nothing', { 'app/next/page.jsx': 'export default () => <h1>Plain</h1>' }, 'Plain'],
  ['the built-in 404 page', {}, '404: page not found'],
  [
    'the built-in error page',
    { 'app/next/page.jsx': "export default () => { throw new Error('Down.') }" },
    'This page could not be shown',
  ],
  [
    'usePathname',
    { 'app/next/page.jsx': client('usePathname', 'return <h1>{usePathname()}</h1>') },
    '/next',
  ],
  [
    'useParams',
    { 'app/[name]/page.jsx': client('useParams', 'return <h1>{useParams().name}</h1>') },
    'next',
  ],
  [
    'useLinkStatus',
    {
      'app/page.jsx': `'use client'
        import { Link, useLinkStatus } from 'segment-router'
        import { Ready } from './ready.jsx'
        function Label() {
          if (useLinkStatus().pending) globalThis.seen = 'Was pending'
          return 'Next'
        }
        export default () => <><Link href="/next" prefetch={false}><Label /></Link><Ready /></>`,
      'app/next/page.jsx': "'use client'\nexport default () => <h1>{globalThis.seen}</h1>",
    },
    'Was pending',
  ],
  [
    'useRouter',
    {
      'app/next/page.jsx': client(
        'useRouter',
        "const router = useRouter(); return <p ref={() => void router.replace('/last')} />",
      ),
      'app/last/page.jsx': 'export default () => <h1>Last</h1>',
    },
    'Last',
  ],
  [
    'a hook that only the browser build sees',
    {
      'node_modules/widget/package.json': JSON.stringify({
        name: 'widget',
        type: 'module',
        exports: { browser: './browser.js', default: './server.js' },
      }),
      'node_modules/widget/server.js': 'export const useWhere = () => null',
      'node_modules/widget/browser.js': "export { useWhere } from './deeper.js'",
      'node_modules/widget/deeper.js': "export { usePathname as useWhere } from 'segment-router'",
      'app/next/page.jsx':
        "'use client'\nimport { useWhere } from 'widget'\nexport default () => <h1>{useWhere()}</h1>",
    },
    '/next',
  ],
  ['notFound', { 'app/next/page.jsx': client('notFound', 'notFound()') }, '404: page not found'],
  [
    'a redirect from a package that the build does not read',
    {
      'node_modules/login/package.json':
        '{ "name": "login", "type": "module", "main": "index.js" }',
      'node_modules/login/index.js': `export function requireUser() { throw Object.assign(new Error(), { digest: 'REDIRECT;307;/last' }) }`,
      'app/next/page.jsx':
        "import { requireUser } from 'login'\nexport default () => requireUser()",
      'app/last/page.jsx': 'export default () => <h1>Last</h1>',
    },
    'Last',
  ],
  [
    "a guard's Response",
    {
      'app/next/guard.js':
        "export default () => new Response(null, { status: 307, headers: { location: '/last' } })",
      'app/next/page.jsx': 'export default () => null',
      'app/last/page.jsx': 'export default () => <h1>Last</h1>',
    },
    'Last',
  ],
  [
    'trailingSlash',
    { 'app/next/page.jsx': 'export default () => <h1>Slash</h1>' },
    'Slash',
    '{ trailingSlash: true }',
  ],
  [
    'a router of its own',
    {
      'app/next/page.jsx': `'use client'
        import { useEffect, useState } from 'react'
        import { AppRouter, createRouter, defineRoutes, localTransport, memoryHistory } from 'segment-router'
        const routes = defineRoutes({ 'inner/page': () => ({ default: () => <h1>Inner</h1> }) })
        export default function Page() {
          const [router, setRouter] = useState()
          useEffect(() => {
            const history = memoryHistory('/inner')
            const own = { ...history, listen: (listener) => history.listen(listener) }
            setRouter(createRouter({ transport: localTransport(routes), history: own }))
          }, [])
          return router && <AppRouter router={router} />
        }`,
    },
    'Inner',
  ],
]

for (const [name, files, shown, options] of ALONE) {
  test(`a build that leaves out the rest still serves ${name}`, async ({ page, allowErrors }) => {
    test.slow()
    allowErrors(/Minified React error|An error occurred in the Server Components render/)
    // In place, since a copy would leave out node_modules.
    const dir = temporaryApp({ 'app/page.jsx': HOME, 'app/ready.jsx': READY, ...files }, options)
    await viteBuild(dir)
    const app = await startServer(dir)
    try {
      await page.goto(app.url)
      await expect(page.getByText('Ready')).toBeVisible()
      const documents: string[] = []
      page.on('request', (sent) => sent.isNavigationRequest() && documents.push(sent.url()))
      await page.getByRole('link', { name: 'Next' }).click()
      await expect(page.getByRole('heading')).toHaveText(shown)
      expect(documents).toEqual([])
    } finally {
      await app.stop()
    }
  })
}
