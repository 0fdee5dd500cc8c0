import { concat } from '../../protocol/bytes.ts'
import type { Limits } from '../../protocol/limits.ts'
import { ACTION_HEADER } from '../../protocol/wire.ts'
import type { Exchange } from '../exchange.ts'
import { publicHost } from '../host.ts'
import { HttpError, overLimit, within } from '../limits.ts'
import { isFormPost } from '../route-handler.ts'

export type Action = (...args: unknown[]) => unknown

/** Refuses anything but a POST from this site's own pages. */
export function checkCaller({ request }: Exchange): void {
  const { method, headers } = request
  if (method !== 'POST')
    throw new HttpError(405, `An action needs the method POST, not ${method}.`, { allow: 'POST' })

  // A page on another site cannot set X-Forwarded-Host: its browser would ask first, and be refused.
  const host = publicHost(request)
  const origin = headers.get('origin')
  const site = headers.get('sec-fetch-site')
  const named = origin !== null && URL.canParse(origin) ? new URL(origin) : undefined
  // Every browser sends one of the two. A client that sends neither carries nobody else's cookies.
  const same = named
    ? URL.canParse(`${named.protocol}//${host}`) &&
      new URL(`${named.protocol}//${host}`).host === named.host
    : site === 'same-origin' || (origin === null && site === null)
  if (!same) {
    throw new HttpError(
      403,
      `An action must come from this site's own origin (${host}), not from ${origin ?? 'another site'}. Behind a proxy, set X-Forwarded-Host.`,
    )
  }
}

export async function findAction({ app }: Exchange, id: string | undefined): Promise<Action> {
  const action: unknown = await new Promise((resolve) =>
    resolve(id && app.flight.loadServerAction?.(id)),
  ).catch(() => undefined)
  if (typeof action === 'function' && '$$id' in action) return action as unknown as Action
  throw new HttpError(
    404,
    'Unknown action id. The app may have been updated: reload the page and try again.',
  )
}

/** The ids that a form's hidden fields name, as React writes them. */
export function formActionIds(form: FormData): (string | undefined)[] {
  return [...form.keys()].flatMap((name) => {
    if (name.startsWith('$ACTION_ID_')) return name.slice('$ACTION_ID_'.length)
    if (!name.startsWith('$ACTION_REF_')) return []
    const reference = form.get(`$ACTION_${name.slice('$ACTION_REF_'.length)}:0`)
    return [typeof reference === 'string' ? idIn(reference) : undefined]
  })
}

/** Read as React will read it, so that the id that is checked is the id that runs. */
function idIn(reference: string): string | undefined {
  try {
    const { id } = JSON.parse(reference) as { id?: unknown }
    return typeof id === 'string' ? id : undefined
  } catch {
    return undefined
  }
}

/** Reads an action's body, within its limits. */
export async function readBody({ app: { limits }, request }: Exchange): Promise<string | FormData> {
  const tooLarge = (): HttpError => overLimit(413, "The action's body size", limits, 'actionBytes')
  if (Number(request.headers.get('content-length')) > limits.actionBytes) throw tooLarge()

  // Not into a Blob: Node 24.16 to 24.18 never free a Blob's stream, nor the request that made it.
  async function read(): Promise<Uint8Array<ArrayBuffer>> {
    const reader = request.body?.getReader()
    const chunks: Uint8Array[] = []
    let bytes = 0
    for (let chunk; reader && !(chunk = await reader.read()).done; chunks.push(chunk.value)) {
      bytes += chunk.value.length
      if (bytes > limits.actionBytes) throw tooLarge()
    }
    return concat(chunks)
  }

  const body = await within(limits, 'uploadTime', 'The upload', read())
  if (!isFormPost(request)) return checkDepth(new TextDecoder().decode(body), limits)

  const headers = { 'content-type': request.headers.get('content-type') ?? '' }
  const form = await new Response(body, { headers }).formData().catch(() => {
    throw new HttpError(400, "The action's form data is malformed.")
  })
  const fields = [...form]
  if (fields.length > limits.actionFields)
    throw overLimit(413, 'The number of fields', limits, 'actionFields')
  // React's own fields hold JSON. The others are the user's, and are never parsed.
  const reactField = request.headers.has(ACTION_HEADER) ? /^[\da-f]+$/ : /^\$ACTION_/
  for (const [name, value] of fields) {
    if (typeof value === 'string' && reactField.test(name)) checkDepth(value, limits)
  }
  return form
}

function checkDepth(json: string, limits: Limits): string {
  let depth = 0
  let inString = false
  for (let index = 0; index < json.length; index++) {
    const character = json[index]
    if (character === '\\') index++
    else if (character === '"') inString = !inString
    else if (inString) continue
    else if (character === ']' || character === '}') depth--
    else if ((character === '[' || character === '{') && ++depth > limits.actionDepth) {
      throw overLimit(413, "The arguments' nesting", limits, 'actionDepth')
    }
  }
  return json
}
