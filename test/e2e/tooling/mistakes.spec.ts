import { viteBuild } from '../../../scripts/lib/app-process.js'
import { expect, test } from '../../support/e2e/index.ts'
import { temporaryApp } from '../../support/e2e/temporary-app.ts'

const page = 'export default () => null'

const mistakes: [Record<string, string>, string, string?][] = [
  [
    { 'app/(shop)/cart/page.tsx': page, 'app/cart/page.js': page },
    'app/(shop)/cart/page.tsx and app/cart/page.js both serve /cart',
  ],
  [
    { 'app/page.tsx': page, 'app/page.jsx': page },
    'app/page.jsx and app/page.tsx are the same route file',
  ],
  [{ 'app/[id]/x/[id]/page.tsx': page }, 'app/[id]/x/[id]/page.tsx repeats the param "id"'],
  [{ 'app/[id/page.tsx': page }, 'app/[id/page.tsx is in "[id"'],
  [
    { 'app/page.tsx': page, 'app/loading.tsx': 'export const Loading = () => null' },
    'app/loading.tsx has no default export',
  ],
  [{ 'app/page.tsx': page, 'app/error.tsx': page }, 'app/error.tsx must be a client component'],
  [
    { 'app/page.tsx': `'use client'\nexport const metadata = {}\n${page}` },
    'app/page.tsx is a client component, so the server cannot read its "metadata"',
  ],
  [{ 'app/api/route.ts': 'export const get = () => {}' }, 'app/api/route.ts exports no handler'],
  [{ 'app/Page.tsx': page }, 'app/Page.tsx is not routed. Did you mean page.tsx?'],
  [{ 'src/app/page.tsx': page }, 'There is no folder app/'],
  [{ 'app/page.tsx': page }, 'no option "basepath"', `{ basepath: '/x' }`],
  [{ 'app/page.tsx': page }, 'basePath must be a path such as "/docs"', `{ basePath: 'docs' }`],
  [{ 'app/page.tsx': page }, 'There is no limit "actionByte"', `{ limits: { actionByte: 1 } }`],
]

for (const [files, message, options] of mistakes) {
  test(`the build fails with: ${message}`, async () => {
    await expect(viteBuild(temporaryApp(files, options))).rejects.toThrow(message)
  })
}
