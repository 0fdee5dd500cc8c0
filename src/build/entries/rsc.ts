import { resolve } from 'node:path'
import { normalizePath } from 'vite'
import { internal, literal } from '../codegen.ts'
import { hookWriter } from '../plugins/codegen.ts'
import type { AppPlugin } from '../plugins/discover.ts'
import { mayPrerender } from '../prerender.ts'
import type { Project } from '../project.ts'
import { BUILD_INFO } from './names.ts'
import { ROUTES_ID } from './routes.ts'

/** The server has every client component at hand, so its Flight clients load no chunk. */
const CLIENT_MANIFEST = `
import assets from 'virtual:vite-rsc/assets-manifest'
import { withChunks } from ${internal('http/client-manifest')}
const manifest = withChunks(flight.createClientManifest(), assets)
const manifestOf = () => manifest
globalThis.__webpack_chunk_load__ ??= async () => {}`

export function rscEntry(project: Project, plugins: AppPlugin[]): string {
  const { options, root, building } = project
  const { basePath, trailingSlash, locales, limits, onError } = options
  const write = hookWriter(plugins)
  const init = write.hooks('on-init-server')
  const errors = write.hooks('on-error-server')
  const head = write.hooks('head-tags')
  const body = write.hooks('body-tags')
  const afterInit = (work: string): string =>
    init ? write.call('server', 'afterInit', init, work) : work
  const report = errors ? write.call('server', 'withErrorHooks', errors, 'onError') : 'onError'
  const render =
    head || body
      ? write.call('server', 'withTags', head ?? '[]', body ?? '[]', 'renderHtml')
      : 'renderHtml'
  const handler = afterInit('createHandler(options)')
  return `
${write.imports()}
import * as flight from '@vitejs/plugin-rsc/rsc/server'
import * as flightBuild from '@vitejs/plugin-rsc/vendor/react-server-dom/server.edge'
import { createHandler } from 'segment-router/server'
import routes from ${literal(ROUTES_ID)}
${building ? `import info from ${literal(BUILD_INFO)}` : "const info = { build: 'dev', assets: {} }"}
${onError ? `import onError from ${literal(normalizePath(resolve(root, onError)))}` : 'const onError = undefined'}

${building ? CLIENT_MANIFEST : 'const manifestOf = flight.createClientManifest'}
const rendering = (render) => render && ((model, options) => render(model, manifestOf(), options))

const loadSsr = () => import.meta.viteRsc.loadModule('ssr', 'index')
let ssr
const renderHtml = async (...args) => (ssr ${building ? '??=' : '='} await loadSsr()).renderHtml(...args)
const options = {
  ...${literal({ basePath, trailingSlash, locales, limits })},
  routes,
  onError: ${report},
  build: info.build,
  assets: (id) => info.assets[id],
  flight: {
    renderToReadableStream: rendering(flightBuild.renderToReadableStream),
    renderToPipeableStream: rendering(flightBuild.renderToPipeableStream),
    loadServerAction: flight.loadServerAction,
    decodeReply: flight.decodeReply,
    decodeAction: flight.decodeAction,
    decodeFormState: flight.decodeFormState,
    createTemporaryReferenceSet: flight.createTemporaryReferenceSet,
  },
  renderHtml: ${render},
}
${mayPrerender(project) ? prerendering(project, afterInit) : ''}
export default { fetch: ${handler} }
import.meta.hot?.accept()
`
}

function prerendering({ options }: Project, afterInit: (work: string) => string): string {
  return `
import { createFromReadableStream } from '@vitejs/plugin-rsc/rsc/client'
import { createServerDecodeClientManifest } from '@vitejs/plugin-rsc/core/rsc'
import { prerender as renderAhead } from ${internal('http/prerender/build')}
import { createPrerendered } from ${internal('http/prerender/store')}

const serverConsumerManifest = {
  moduleMap: createServerDecodeClientManifest(),
  serverModuleMap: flight.createServerManifest({ preserveServerReferences: true }),
  moduleLoading: null,
}
const decode = (stream) => createFromReadableStream(stream, { serverConsumerManifest })
options.prerendered = createPrerendered(info.prerendered, decode)
export const prerender = ${afterInit(`() => renderAhead(options, decode, ${options.output === 'static'})`)}
`
}
