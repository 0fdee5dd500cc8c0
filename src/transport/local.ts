import type { ReactNode } from 'react'
import { decode } from '../protocol/url.ts'
import type { Answer, Place, RouteNode, Segment } from '../protocol/wire.ts'
import { resolveRoute } from '../render/resolve.ts'
import { asElement, type BoundFile, type Instantiate, renderSegment } from '../render/segment.tsx'
import { bindFile, distinctFiles, withSegments } from '../render/tree.ts'
import type { Reply, Transport } from '../router/ports.ts'
import type { RouteTable } from '../routes/table.ts'

/** The browser has no async components, so one is called and awaited. Any other may use hooks. */
const instantiate: Instantiate = (component, props) =>
  Object.prototype.toString.call(component) === '[object AsyncFunction]'
    ? (component as (given: typeof props) => Promise<ReactNode>)(props)
    : asElement(component, props)

/** Renders routes in the browser, with no server. Guards run there too, so they protect no secret. */
export function localTransport(table: RouteTable): Transport {
  if (!table?.files) throw new TypeError('localTransport() needs the result of defineRoutes().')
  return {
    async load({ kind, place, nextUrl, kept, held }, { signal, site, origin, onProgress }) {
      if (kind === 'action') return undefined
      if (decode(place.pathname) === undefined)
        throw new URIError(`${place.pathname} has a malformed escape.`)
      const requestFor = (asked: Place): Request => new Request(new URL(site.format(asked), origin))
      const resolved = await resolveRoute({ table, place, nextUrl, kept, requestFor })
      signal.throwIfAborted()

      if (resolved.type === 'handler') return undefined
      if (resolved.type === 'redirect')
        return reply({ url: site.href(resolved.redirect.href, undefined, place.locale) }, [])
      if (resolved.type === 'response') {
        const { headers, status } = resolved.response
        const location = headers.get('location')
        if (location === null)
          throw new Error(`A guard answered ${place.pathname} with status ${status}.`)
        return reply({ url: location }, [])
      }

      const { route, refusal } = resolved
      const segments = new Map<RouteNode, Segment>()
      for (const file of distinctFiles(route.tree, resolved.place, held)) {
        if (file.held) continue
        const bound = Promise.resolve(
          bindFile(table, file, { document: false, error: refusal?.error }),
        )
        // A shell runs no page, but fetches the code of all of them.
        if (kind === 'shell' && !file.inShell) bound.catch(() => {})
        else segments.set(file.node, renderWhenLoaded(bound, onProgress))
      }
      const tree = withSegments(route.tree, segments)
      return reply({ ...route, tree, refused: !!refusal }, [...segments.values()])
    },
  }
}

/** The answer does not wait for the code, so that a fallback can show while it loads. */
function renderWhenLoaded(bound: Promise<BoundFile>, onProgress: () => void): Segment {
  const rendered = bound.then((file) => renderSegment(file, instantiate))
  const node = rendered.then(({ node: content, tags, staleTime }) => {
    Object.assign(segment, { tags, staleTime })
    return content
  })
  const head = rendered.then(async (own) => (await own.head) ?? {})
  const segment: Segment = { node, head }
  // React reads a promise without suspending only if it carries its outcome.
  void Object.assign(node, { status: 'pending' })
    .then(
      (value) => Object.assign(node, { status: 'fulfilled', value }),
      (reason: unknown) => Object.assign(node, { status: 'rejected', reason }),
    )
    .catch(() => {})
    .finally(onProgress)
  return segment
}

function reply(answer: Answer, segments: Segment[]): Reply {
  const parts = segments.flatMap(({ node, head }) => [node, Promise.resolve(head)])
  const done: Reply['done'] = Promise.allSettled(parts).then((outcomes) => ({
    bytes: 0,
    end: outcomes.some(({ status }) => status === 'rejected') ? 'failed' : 'clean',
  }))
  return { answer, done }
}
