import { readdirSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { ServerRequest } from 'srvx'
import { staticMiddleware } from 'srvx/static'
import { splitQuery } from '../protocol/query.ts'
import { createSite } from '../protocol/site.ts'
import { decode } from '../protocol/url.ts'

export interface PublicOptions {
  publicDir: URL
  basePath?: string
  /** The folder inside it whose file names are content hashes. */
  assetsDir: string
}

const YEAR = 365 * 24 * 60 * 60

/** Serves the build's files. They are listed once, so no other request touches the disk. */
export function servePublicFiles(
  options: PublicOptions,
): (request: ServerRequest) => Promise<Response> | undefined {
  const dir = fileURLToPath(options.publicDir)
  const { base } = createSite(options)
  const files = new Map<string, string>()
  for (const entry of readdirSync(dir, { recursive: true, withFileTypes: true })) {
    const path = `/${relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, '/')}`
    if (entry.isFile()) files.set(`${decode(base)}${path}`.normalize(), path)
  }
  const assets = `/${options.assetsDir}/`
  const revalidated = staticMiddleware({ dir, maxAge: 0 })
  const immutable = staticMiddleware({ dir, maxAge: YEAR, immutable: true })
  const missing = (): Response =>
    new Response('Not found.', { status: 404, headers: { 'cache-control': 'no-store' } })

  return (request) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return undefined
    const { pathname, search } = request._url ?? new URL(request.url)
    const path = files.get(decode(pathname)?.normalize() ?? '')
    if (path === undefined) return undefined
    // The router has asked. It only needs to hear that this is no page.
    if (splitQuery(search).field !== undefined) {
      return Promise.resolve(
        new Response(null, { status: 204, headers: { 'cache-control': 'no-store' } }),
      )
    }
    const { method, headers } = request
    const inner = new Request(`http://x${path.split('/').map(escapePart).join('/')}`, {
      method,
      headers,
    })
    const hashed = path.startsWith(assets) && /-[\w-]{8}\.\w+$/.test(path)
    return Promise.resolve((hashed ? immutable : revalidated)(inner, missing))
  }
}

/** The file server refuses escapes that a URL does not need. */
function escapePart(part: string): string {
  return part.replace(/[%?#\\]/g, encodeURIComponent)
}
