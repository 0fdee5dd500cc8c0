import type { ReactFormState } from 'react-dom/client'
import { clientManifest, requireModule, serverManifest } from './manifests.ts'
import { requireReactServer } from './react-server.ts'

const flight = requireReactServer('react-server-dom-webpack/server.edge')

export function renderToReadableStream(
  model: unknown,
  options?: object,
): ReadableStream<Uint8Array> {
  return flight.renderToReadableStream(model, clientManifest, options)
}

export const renderToPipeableStream =
  flight.renderToPipeableStream &&
  ((model: unknown, options?: object) =>
    flight.renderToPipeableStream(model, clientManifest, options))

export async function decodeReply(body: string | FormData, options?: object): Promise<unknown[]> {
  return flight.decodeReply(body, serverManifest, options)
}

export async function decodeAction(formData: FormData): Promise<(() => Promise<unknown>) | null> {
  return flight.decodeAction(formData, serverManifest)
}

export async function decodeFormState(
  result: unknown,
  formData: FormData,
): Promise<ReactFormState | null> {
  return flight.decodeFormState(result, formData, serverManifest)
}

export async function loadServerAction(id: string) {
  const [module = '', name = ''] = id.split('#')
  const action = module in serverManifest ? (await requireModule(module))[name] : undefined
  if (typeof action !== 'function') throw new Error(`No server action has the id ${id}.`)
  return action as (...args: unknown[]) => Promise<unknown>
}

export function createTemporaryReferenceSet(): unknown {
  return flight.createTemporaryReferenceSet()
}
