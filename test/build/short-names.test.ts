// @vitest-environment node
import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { PRIVATE_NAMES, shortenNames } from '../../src/build/optimize/short-names.ts'

// Vite takes the global that the Flight tests need for a sign that webpack has bundled it.
vi.hoisted(() => vi.stubGlobal('__webpack_require__', undefined))

/** The types of what code outside the browser's router reads or writes, by file. */
const SHARED = {
  'protocol/wire.ts': /./,
  'protocol/head.ts': /Head/,
  'protocol/locales.ts': /Locales/,
  'protocol/site.ts': /SiteOptions/,
  'protocol/url.ts': /UrlObject/,
  'cache/entry.ts': /StaleTimes/,
  'router/history-entry.ts': /HistoryEntry/,
  'router/events.ts': /NavigationInfo|RouterEvent/,
  'router/navigation.ts': /NavigateOptions|NavigationHandle/,
  'router/router.ts': /Router/,
  'router/inspect.ts': /./,
  'react/link.tsx': /Props/,
  'react/nav-link.tsx': /Props/,
  'react/form.tsx': /Props/,
  'react/error-view.tsx': /Props/,
  'react/app-router.tsx': /Props/,
  'react/layout-router.tsx': /Props/,
  'react/use-blocker.ts': /BlockerState/,
  'transport/flight.ts': /Options/,
  'document/hydrate.tsx': /Options/,
  'document/plugins/browser.ts': /ErrorWatch/,
  'document/plugins/types.ts': /Settings|ClientError|Hook/,
}

test.each(Object.entries(SHARED))('no field that %s shares is shortened', (file, types) => {
  const fields = [
    ...readFileSync(`src/${file}`, 'utf8').matchAll(/^export interface (\w+)([^]*?)^}/gm),
  ]
    .filter(([, name]) => types.test(name!))
    .flatMap(([, , body]) => [...body!.matchAll(/^ {2}(\w+)\??[:(]/gm)].map(([, field]) => field!))
  expect(fields).not.toEqual([])
  expect(fields.filter((field) => PRIVATE_NAMES.includes(field))).toEqual([])
})

test('each name gets a short one of its own, the same in every module', async () => {
  async function shorten(names: string[]) {
    const { code } = await shortenNames(names.map((name) => `x.${name}()`).join('\n'), 'a.js')
    return [...code.matchAll(/x\.(\w+)/g)].map(([, name]) => name!)
  }
  const short = await shorten(PRIVATE_NAMES)
  expect(new Set(short).size).toBe(PRIVATE_NAMES.length)
  expect(short.filter((name) => name.length > 3 || ['v', 'id', 'to'].includes(name))).toEqual([])
  expect(await shorten(PRIVATE_NAMES.toReversed())).toEqual(short.toReversed())
  expect(await shorten(['pathname'])).toEqual(['pathname'])
})
