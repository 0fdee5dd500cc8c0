import { expect, test } from 'vitest'
import { findRoute, rememberRoute } from '../../src/cache/route-cache.ts'

const at = (pathname: string) => ({ pathname, search: '' })

test('routes are bounded in number, and hold no content', () => {
  const cache = { byPath: new Map(), patterns: new Map() }
  const tree = { id: 'page', segment: { node: Promise.resolve('content') } }
  for (let id = 0; id < 1500; id++) rememberRoute(cache, at(`/${id}`), undefined, { tree })
  expect(cache.byPath.size).toBe(1000)
  expect(findRoute(cache, at('/0'), undefined)).toBeUndefined()
  expect(findRoute(cache, at('/1499'), undefined)?.tree).toEqual({ id: 'page' })
})

test('a route that varies is found only from the page that it was asked from', () => {
  const cache = { byPath: new Map(), patterns: new Map() }
  rememberRoute(cache, at('/b/c'), '/a', { tree: { id: 'modal' }, varies: true, intercepted: true })
  expect(findRoute(cache, at('/b/c'), '/a')?.tree.id).toBe('modal')
  expect(findRoute(cache, at('/b/c'), '/other')).toBeUndefined()
  expect(findRoute(cache, at('/b/c'), undefined)).toBeUndefined()
})
