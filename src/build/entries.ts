import { resolve } from 'node:path'
import { normalizePath } from 'vite'
import { internal, literal } from './codegen.ts'
import { hookWriter } from './plugins/codegen.ts'
import type { AppPlugin } from './plugins/discover.ts'
import { mayPrerender } from './prerender.ts'
import type { Project } from './project.ts'
import { ROUTES_ID } from './route-modules.ts'

// These three entries do what an app with another bundler does through the public API. They reach
// behind it for prerendering and plugins, and to leave out of the browser what the app does not use.

export const ENTRIES = {
  rsc: 'virtual:segment-router/rsc',
  ssr: 'virtual:segment-router/ssr',
  client: 'virtual:segment-router/browser',
}

/** Written beside the server entry once all bundles are known. */
export const BUILD_INFO = './build-info.js'

/** The chunk group of this package's own client components. */
export const ROUTER_GROUP = 'segment-router'

/** Becomes `import` in the finished chunk. Vite would add its own preloader to a real one. */
export const RAW_IMPORT = '_$raw$'

/** What the Flight client calls for a module in a build. As long as `__webpack_require__`, for the source map. */
export const REQUIRE = '__client_require___'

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
import { prerender as renderAhead } from ${internal('http/prerender')}
import { createPrerendered } from ${internal('http/prerendered')}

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

export function ssrEntry({ options: { keepAlive } }: Project, plugins: AppPlugin[]): string {
  const write = hookWriter(plugins)
  const providers = write.hooks('provider')
  return `
import { AsyncLocalStorage } from 'node:async_hooks'
import { createFromReadableStream, getClientEntryUrl, setResourceOptionsCallback } from '@vitejs/plugin-rsc/ssr'
import * as htmlBuild from 'react-dom/server.edge'
import { createHtmlRenderer } from 'segment-router/ssr'
${write.imports()}

const render = createHtmlRenderer({
  ...${literal({ keepAlive })},
  createFromReadableStream: (stream, options) =>
    createFromReadableStream(stream, { ...options, serverConsumerManifest: { moduleLoading: null } }),
  renderToPipeableStream: htmlBuild.renderToPipeableStream,
  bootstrapModules: [getClientEntryUrl()],
  stylePrecedences: ['vite-rsc/importer-resources'],
  providers: ${providers ?? '[]'},
})

const nonces = new AsyncLocalStorage()
setResourceOptionsCallback(() => ({ nonce: nonces.getStore() }))
export const renderHtml = (stream, options) =>
  options.nonce ? nonces.run(options.nonce, render, stream, options) : render(stream, options)
`
}

/**
 * Imported here, the router's components share the entry's chunk and cost no request of their own.
 * React comes first: in one piece, the router's code compresses better.
 */
const BUILT_READER = `
import { createFromReadableStream } from '@vitejs/plugin-rsc/vendor/react-server-dom/client.browser'
import 'react/jsx-runtime'
import 'react-dom/client'
import ${internal('document/hydrate')}
import references from 'virtual:vite-rsc/client-references'
import 'virtual:vite-rsc/client-references/group/${ROUTER_GROUP}'
import { chunkLoader } from ${internal('dom/chunks')}
self.${REQUIRE} = (key) => references[key] ?? references.load(key)
self.__webpack_chunk_load__ = chunkLoader((url) => ${RAW_IMPORT}(url))`

export function browserEntry(
  { options: { staleTimes, cacheBytes, keepAlive, output }, building }: Project,
  plugins: AppPlugin[],
  actions: boolean,
): string {
  const write = hookWriter(plugins)
  const init = write.hooks('on-init-client')
  const errors = write.hooks('on-error-client')
  const providers = write.hooks('provider')
  const watch = errors && write.call('browser', 'watchErrors', errors)
  const start = init && write.call('browser', 'initClient', init, 'routerOf(core)')
  const children = providers && write.call('providers', 'withProviders', providers)
  return `
${building ? BUILT_READER : "import { createFromReadableStream } from '@vitejs/plugin-rsc/browser'"}
${actions ? "import { createTemporaryReferenceSet, encodeReply, setServerCallback } from '@vitejs/plugin-rsc/react/browser'" : ''}
import { mount } from ${internal('document/hydrate')}
import { routerOf } from ${internal('router/router')}
${write.imports()}
${building && output === 'static' ? `import { fetchStaticFile as fetch } from ${internal('transport/static-files')}` : 'const fetch = undefined'}

${watch ? `const errors = ${watch}` : ''}
mount({
  ...${literal({ staleTimes, cacheBytes, keepAlive })},
  createFromReadableStream,
  ${actions ? 'createTemporaryReferenceSet, encodeReply,' : ''}
  fetch,
  ${children ? `children: ${children},` : ''}
  ${watch ? 'onCaughtError: errors.caught,' : ''}
}, (core) => {
  ${actions ? 'setServerCallback(core.callServer)' : ''}
  import.meta.hot?.on('rsc:update', () => routerOf(core).refresh())
  ${watch ? 'errors.follow(routerOf(core))' : ''}
  ${start ?? ''}
})
`
}
