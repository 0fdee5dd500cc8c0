import { USES_ACTIONS, USES_SLOTS } from '../protocol/features.ts'
import { withQuery } from '../protocol/query.ts'
import { ACTION_HEADER, type Answer, FLIGHT_TYPE, NEXT_URL_HEADER } from '../protocol/wire.ts'
import type { Reply, Transport } from '../router/ports.ts'
import { readFlight } from './read-flight.ts'

/** The functions of the Flight client, and how to reach the server. */
export interface FlightTransportOptions {
  createFromReadableStream(
    stream: ReadableStream<Uint8Array>,
    options: object,
  ): PromiseLike<unknown>
  /** Needed for server actions. */
  encodeReply?(value: unknown[], options: object): PromiseLike<BodyInit>
  /** Lets an action's arguments hold values that cannot be sent, and get them back in its result. */
  createTemporaryReferenceSet?(): unknown
  /** Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
  /** How long a navigation's response may be silent, in milliseconds. Default 35,000. */
  timeout?: number
}

/** A little longer than the server lets a render take. */
export const SILENCE_MS = 35_000

/** Fetches segments from a server that runs `createHandler`, as Flight streams. */
export function flightTransport(options: FlightTransportOptions): Transport {
  const { timeout = SILENCE_MS } = options
  return {
    async load(request, { signal, onProgress, callServer }) {
      const { nextUrl, background } = request
      const action = USES_ACTIONS ? request.action : undefined
      const temporaryReferences = action && options.createTemporaryReferenceSet?.()
      const headers: Record<string, string> = { accept: FLIGHT_TYPE }
      if (USES_SLOTS && nextUrl) headers[NEXT_URL_HEADER] = nextUrl
      if (USES_ACTIONS && action) headers[ACTION_HEADER] = encodeURIComponent(action.id)
      const body = action && (await options.encodeReply?.(action.args, { temporaryReferences }))

      const controller = new AbortController()
      let timer: ReturnType<typeof setTimeout> | undefined
      const rest = (): void => clearTimeout(timer)
      // An action is never given up: an upload is silent for as long as it takes.
      const watch = (): void => {
        rest()
        if (!action)
          timer = setTimeout(
            () => controller.abort(new Error('The server took too long to answer.')),
            timeout,
          )
      }
      signal.addEventListener('abort', () => controller.abort())

      let reply: Reply | undefined
      try {
        watch()
        const response = await (options.fetch ?? fetch)(withQuery(request.url, request), {
          method: action ? 'POST' : 'GET',
          headers,
          body,
          // The handler answers its own redirects in Flight. Any other is a proxy's, or a captive portal's.
          redirect: 'manual',
          priority: background ? 'low' : 'high',
          signal: controller.signal,
        })
        if (!response.body || !response.headers.get('content-type')?.startsWith(FLIGHT_TYPE)) {
          if (USES_ACTIONS && action) throw await refusal(response)
          return undefined
        }
        reply = await readFlight<Answer>(
          response.body,
          (stream) =>
            options.createFromReadableStream(
              stream,
              USES_ACTIONS ? { callServer, temporaryReferences } : {},
            ),
          () => {
            watch()
            onProgress()
          },
        )
        return reply
      } finally {
        if (!reply) controller.abort()
        void Promise.resolve(reply?.done).then(rest)
      }
    },
  }
}

async function refusal(response: Response): Promise<Error> {
  const reason = response.headers.get('content-type')?.startsWith('text/plain')
    ? await response.text()
    : ''
  return new Error(reason || `The server answered the action with status ${response.status}.`)
}
