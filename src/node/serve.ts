import type { Server } from 'node:http'
import { FastResponse, serve as listen } from 'srvx/node'
import { compress, type Outgoing } from './compress.ts'
import { drainOnSignal } from './drain.ts'
import { type PublicOptions, servePublicFiles } from './public-files.ts'

export interface ServeOptions extends PublicOptions {
  fetch: (request: Request) => Promise<Response>
}

/** Longer than a proxy's usual 60, so that it never sends a request down a connection that is closing. */
const KEEP_ALIVE_SECONDS = 75

/** Serves a build on `HOST` and `PORT`. `SIGTERM` lets the requests in flight finish. */
export async function serve(options: ServeOptions): Promise<void> {
  const { HOST, PORT } = process.env
  const port = Number(PORT || 3000)
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new RangeError(`PORT must be a number from 0 to 65535, not "${PORT}".`)
  }
  // Node's own Response wraps every body in a stream, which costs more than a small page's render.
  globalThis.Response = FastResponse as unknown as typeof Response
  const publicFile = servePublicFiles(options)
  const server = listen({
    hostname: HOST || '127.0.0.1',
    port,
    silent: true,
    gracefulShutdown: false,
    fetch: (request) =>
      publicFile(request) ?? options.fetch(request).then((response) => finish(request, response)),
    error(error) {
      console.error(error)
      return new Response('The server could not answer.', { status: 500 })
    },
  })
  const http = server.node?.server as Server
  http.keepAliveTimeout = KEEP_ALIVE_SECONDS * 1000
  drainOnSignal(http)
  await server.ready()
  console.log(`Listening on ${new URL(options.basePath ?? '/', server.url).href}`)
}

function finish(request: Request, response: Response): Response {
  if (!('_toNodeResponse' in response)) return response
  const { status, statusText, headers: list, body } = (response as FastResponse)._toNodeResponse()
  const outgoing: Outgoing = { headers: new Map(), body }
  const { headers } = outgoing
  for (let at = 0; at < list.length; at += 2) {
    const [name, value] = list.slice(at, at + 2) as [string, string]
    const earlier = headers.get(name)
    headers.set(name, earlier === undefined ? value : [earlier, value].flat())
  }

  // nginx holds a response back until its buffer is full. It has to only for one that it may store.
  if (/private|no-store|no-cache/.test(String(headers.get('cache-control'))))
    headers.set('x-accel-buffering', 'no')
  compress(request, outgoing)
  const init = { status, statusText, headers: [...headers] as [string, string][] }
  return new FastResponse(outgoing.body as BodyInit, init)
}
