// @vitest-environment node
import fc from 'fast-check'
import { defineRoutes } from 'segment-router'
import { describe, expect, test } from 'vitest'
import { bare, findRoute, rememberRoute } from '../../src/cache/route-cache.ts'
import { locate } from '../../src/protocol/address.ts'
import { flatten } from '../../src/protocol/tree.ts'
import { RouteError } from '../../src/routes/grammar.ts'
import { matchRoute } from '../../src/routes/match.ts'
import { patient, runs } from '../http/fixtures/fuzz.ts'

const define = (ids: string[]) =>
  defineRoutes(Object.fromEntries(ids.map((id) => [id, () => ({})])))
const at = (pathname: string) => ({ pathname, search: '' })

function match(ids: string[], pathname: string, from?: string) {
  const found = matchRoute(define(ids), at(pathname), from)
  if (found.type !== 'page') return undefined
  const files = flatten(found.route.tree).map(({ id }) => id)
  const pages = files.filter((id) => id.endsWith('page'))
  return { ...found.route, files, pages, params: locate(pages[0]!, found.place).params }
}

test.each([
  ['/shop/new', 'shop/new/page', {}],
  ['/shop/1', 'shop/[id]/page', { id: '1' }],
  ['/shop/new/reviews', 'shop/[id]/reviews/page', { id: 'new' }],
  ['/shop/new/a/b', 'shop/[...rest]/page', { rest: ['new', 'a', 'b'] }],
  ['/shop', '[section]/page', { section: 'shop' }],
  ['/Shop', '[section]/page', { section: 'Shop' }],
  ['/shop%2Fnew', '[section]/page', { section: 'shop/new' }],
  ['/constructor', '[section]/page', { section: 'constructor' }],
  ['/docs', '(help)/docs/[[...path]]/page', {}],
  ['/docs/a/b', '(help)/docs/[[...path]]/page', { path: ['a', 'b'] }],
  ['/caf%C3%A9', 'cafe\u0301/page', {}],
  ['/_open', '%5Fopen/page', {}],
])('%s is served by %s', (url, page, params) => {
  const app = [
    'shop/new/page',
    'shop/[id]/page',
    'shop/[id]/reviews/page',
    'shop/[...rest]/page',
    '[section]/page',
    '(help)/docs/[[...path]]/page',
    'cafe\u0301/page',
    '%5Fopen/page',
  ]
  expect(match(app, url)?.pages).toEqual([page])
  expect(match(app, url)?.params).toEqual(params)
})

test('layouts and templates nest in folder order', () => {
  const app = ['layout', 'template', '(g)/layout', '(g)/a/layout', '(g)/a/template', '(g)/a/page']
  expect(match(app, '/a')?.files).toEqual(app)
})

test('each group may have its own root layout, and a route with none gets the built-in one', () => {
  const app = ['(a)/layout', '(a)/a/page', '[lang]/layout', '[lang]/b/page', 'c/layout', 'c/page']
  expect(['/a', '/en/b', '/c'].map((url) => match(app, url)?.tree.id)).toEqual([
    '(a)/layout',
    '[lang]/layout',
    '_built-in/layout',
  ])
})

test('boundaries above a root layout move inside its document', () => {
  const tree = match(['loading', 'error', 'global-error', '(a)/layout', '(a)/page'], '/')?.tree
  expect(tree?.boundaries).toEqual([{ id: 'global-error' }])
  expect(tree?.slots?.children?.boundaries).toEqual([{ id: 'loading' }, { id: 'error' }])
})

describe('slots', () => {
  const app = [
    'layout',
    'd/layout',
    'd/page',
    'd/[id]/page',
    'd/@a/layout',
    'd/@a/loading',
    'd/@a/[tab]/page',
    'd/@a/@b/x/page',
    'd/@c/[...rest]/page',
    'd/@c/only/here/page',
  ]

  test('match side by side at any depth, each with its own params', () => {
    expect(match(app, '/d/x')?.pages).toEqual([
      'd/[id]/page',
      'd/@a/[tab]/page',
      'd/@a/@b/x/page',
      'd/@c/[...rest]/page',
    ])
  })
  test('take their default where the URL does not match', () => {
    expect(match(app, '/d')?.files).toEqual([
      'layout',
      'd/layout',
      'd/page',
      'd/@a/default',
      'd/@c/default',
    ])
    expect(match(app, '/d/only/here')?.files).toEqual([
      'layout',
      'd/layout',
      'd/default',
      'd/@a/default',
      'd/@c/only/here/page',
    ])
  })
  test('make no page from a catch-all alone, until the layout has a default', () => {
    expect(match(app, '/d/p/q')).toBeUndefined()
    expect(match([...app, 'd/default'], '/d/p/q')?.pages).toEqual(['d/@c/[...rest]/page'])
  })
})

describe('interception', () => {
  test.each([
    ['', '(.)photo/[id]', '/', 'photo/[id]', '/photo/1', {}],
    ['(g)/feed/', '(..)photo/[id]', '/feed', 'photo/[id]', '/photo/1', {}],
    ['feed/(g)/', '(h)/(.)photo/[id]', '/feed', 'feed/photo/[id]', '/feed/photo/1', {}],
    ['[user]/', '(.)[id]', '/ada', '[user]/[id]', '/ada/1', { user: 'ada' }],
    ['u/[user]/', '(..)(..)photo/[id]', '/u/ada', 'photo/[id]', '/photo/1', { user: 'ada' }],
    ['u/[user]/x/', '(...)photo/[id]', '/u/ada/x', 'photo/[id]', '/photo/1', { user: 'ada' }],
    [
      'd/[...path]/',
      '(..)photo/[id]',
      '/d/a/b/c',
      'd/photo/[id]',
      '/d/photo/1',
      { path: ['a', 'b', 'c'] },
    ],
    ['d/[[...path]]/', '(..)(..)photo/[id]', '/d', 'photo/[id]', '/photo/1', {}],
  ])('%s with %s, from %s', (owner, marked, from, real, url, params) => {
    for (const slot of ['@modal/', '']) {
      const modal = `${owner}${slot}${marked}/page`
      const app = [`${owner}layout`, `${owner}page`, modal, `${real}/page`]
      expect(match(app, url, from)).toMatchObject({
        pages: [modal],
        intercepted: true,
        varies: true,
      })
      expect(match(app, url, from)?.params).toEqual({ ...params, id: '1' })
      for (const elsewhere of [undefined, '/no/such/page', url]) {
        expect(match(app, url, elsewhere)).toMatchObject({ pages: [`${real}/page`], varies: true })
      }
    }
  })

  test('the nearest one wins, and one under a param holds only for its own value', () => {
    const app = [
      'layout',
      'page',
      '@m/(.)[a]/p/page',
      '[u]/layout',
      '[u]/page',
      '[u]/@m/(.)p/page',
      '[u]/p/page',
    ]
    expect(match(app, '/ada/p', '/ada')?.pages).toEqual(['[u]/@m/(.)p/page'])
    expect(match(app, '/ada/p', '/bob')?.pages).toEqual(['@m/(.)[a]/p/page'])
  })

  test('needs a real page to stand in for', () => {
    expect(match(['layout', 'page', '@m/(.)p/page'], '/p', '/')).toBeUndefined()
  })
})

const folder = fc.constantFrom(
  'a',
  'b',
  'c',
  '[x]',
  '[y]',
  '[z]',
  '[...r]',
  '[[...o]]',
  '(g)',
  '@s',
  '(.)a',
  '(..)[w]',
  '(...)b',
)
/** Keeps each file that does not contradict those before it. */
const apps = fc
  .array(
    fc.tuple(
      fc.array(folder, { maxLength: 3 }),
      fc.constantFrom('page', 'page', 'page', 'route', 'layout', 'default', 'loading'),
    ),
    { minLength: 4, maxLength: 16, size: 'max' },
  )
  .map((files) => {
    const ids = ['layout']
    for (const id of files.map((file) => file.flat().join('/'))) {
      try {
        define([...ids, id])
        ids.push(id)
      } catch (error) {
        if (!(error instanceof RouteError)) throw error
      }
    }
    return ids
  })

test('a URL that fits a learned pattern always has that tree', patient, () => {
  const below = (paths: string[]) =>
    paths.flatMap((path) => ['a', 'b', 'c', '1', '2'].map((part) => `${path}/${part}`))
  const urls = [below(['']), below(below([''])), below(below(below([''])))].flat()
  let guesses = 0
  fc.assert(
    fc.property(apps, fc.array(fc.constantFrom(...urls), { minLength: 8 }), (ids, visited) => {
      const table = define(ids)
      const cache = { byPath: new Map(), patterns: new Map() }
      for (const url of visited) {
        const found = matchRoute(table, at(url))
        if (found.type === 'page') rememberRoute(cache, at(url), undefined, found.route)
      }
      for (const url of urls.filter((one) => !visited.includes(one))) {
        const guess = findRoute(cache, at(url), '/')
        if (!guess) continue
        guesses++
        const found = matchRoute(table, at(url), '/')
        expect(
          found.type === 'page' && !found.route.varies && JSON.stringify(bare(found.route.tree)),
        ).toBe(JSON.stringify(guess.tree))
      }
    }),
    runs(300),
  )
  expect(guesses).toBeGreaterThan(1000)
})

test('a hint rules out a rival route without naming it', () => {
  const found = match(['item/[id]/page', 'item/secret-launch/page'], '/item/1')
  expect(found?.open).toEqual({ 1: expect.stringMatching(/^\w{3}$/) })
  expect(JSON.stringify(found)).not.toContain('secret')
})

test(
  'any path, from any other, ends in a match whose every file is behind its guards',
  patient,
  () => {
    const part = fc.oneof(fc.constantFrom('a', 'b', '1', '', '%', '%2F', '__proto__'), fc.string())
    const path = fc.array(part, { maxLength: 3 }).map((parts) => `/${parts.join('/')}`)
    const guardsAbove = (id: string) =>
      id.split('/').map((_, depth, all) => [...all.slice(0, depth), 'guard'].join('/'))
    fc.assert(
      fc.property(apps, path, path, (ids, url, from) => {
        const found = matchRoute(define([...ids, ...ids.flatMap(guardsAbove)]), at(url), from)
        if (found.type === 'none') return
        const files =
          found.type === 'page'
            ? flatten(found.route.tree).flatMap((node) => [node, ...(node.boundaries ?? [])])
            : [found]
        const needed = files.flatMap(({ id }) => (ids.includes(id) ? guardsAbove(id) : []))
        expect(found.guards.map(({ id }) => id)).toEqual(expect.arrayContaining(needed))
      }),
      runs(500),
    )
  },
)
