import clientManifest from 'client-manifest'
import * as flight from 'react-server-dom-webpack/server'
import { defineRoutes } from 'segment-router'
import { createHandler } from 'segment-router/server'
import { renderHtml } from './ssr.ts'

const files = import.meta.webpackContext('./app', {
  mode: 'eager',
  regExp:
    /^\.\/(.*\/)?(page|layout|template|loading|error|global-error|not-found|default|guard|route)\.[jt]sx?$/,
})
const routes = defineRoutes(
  Object.fromEntries(
    files.keys().map((path) => [path.replace(/^\.\/|\.\w+$/g, ''), () => files(path)]),
  ),
)

const serverManifest = Object.fromEntries(ACTION_FILES.map((id) => [id, { id, chunks: [] }]))

export const handler = createHandler({
  routes,
  renderHtml,
  build: BUILD,
  flight: {
    renderToReadableStream: (model, options) =>
      flight.renderToReadableStream(model, clientManifest, options),
    renderToPipeableStream: (model, options) =>
      flight.renderToPipeableStream(model, clientManifest, options),
    loadServerAction(id) {
      const [file = '', name = ''] = id.split('#')
      return ACTION_FILES.includes(file) ? __webpack_require__(file)[name] : undefined
    },
    decodeReply: (body, options) => flight.decodeReply(body, serverManifest, options),
    decodeAction: (body) => flight.decodeAction(body, serverManifest),
    decodeFormState: (result, body) => flight.decodeFormState(result, body, serverManifest),
    createTemporaryReferenceSet: flight.createTemporaryReferenceSet,
  },
})
