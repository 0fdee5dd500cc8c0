import flight from 'react-server-dom-webpack/client.edge'
import { build } from './react-server.ts'

export const renderToPipeableStream =
  build === 'node' ? (await import('react-dom/server')).renderToPipeableStream : undefined

// With no maps, a reference resolves to the same module as it does in the browser.
const serverConsumerManifest = { moduleMap: null, serverModuleMap: null, moduleLoading: null }

export function createFromReadableStream<T>(
  stream: ReadableStream<Uint8Array>,
  options?: object,
): PromiseLike<T> {
  return flight.createFromReadableStream(stream, { serverConsumerManifest, ...options })
}
