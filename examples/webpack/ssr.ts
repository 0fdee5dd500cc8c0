import clientManifest from 'client-manifest'
import { renderToPipeableStream } from 'react-dom/server'
import { createFromReadableStream } from 'react-server-dom-webpack/client'
import { createHtmlRenderer } from 'segment-router/ssr'

// This bundle holds every client component under its id in the browser, so no chunk has to load.
const serverConsumerManifest = {
  moduleMap: Object.fromEntries(
    Object.values(clientManifest).map(({ id }) => [id, { '*': { id, chunks: [], name: '*' } }]),
  ),
  moduleLoading: { prefix: '/' },
  serverModuleMap: null,
}

export const renderHtml = createHtmlRenderer({
  createFromReadableStream: (stream, options) =>
    createFromReadableStream(stream, { ...options, serverConsumerManifest }),
  renderToPipeableStream,
  bootstrapScripts: [`/main.${BUILD}.js`],
})
