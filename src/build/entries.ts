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
    renderToReadableStream: flight.renderToReadableStream,
    renderToPipeableStream:
      flightBuild.renderToPipeableStream &&
      ((model, options) => flightBuild.renderToPipeableStream(model, flight.createClientManifest(), options)),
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
import { prerender as renderAhead } from ${internal('http/prerender')}
import { createPrerendered } from ${internal('http/prerendered')}

const decode = (stream) => createFromReadableStream(stream, {}, { preserveServerReferences: true })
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
  createFromReadableStream,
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

export function browserEntry(
  { options: { staleTimes, cacheBytes, keepAlive, output }, building }: Project,
  plugins: AppPlugin[],
): string {
  const write = hookWriter(plugins)
  const init = write.hooks('on-init-client')
  const errors = write.hooks('on-error-client')
  const providers = write.hooks('provider')
  const watch = errors && write.call('browser', 'watchErrors', errors)
  const start = init && write.call('browser', 'initClient', init, 'routerOf(core)')
  const children = providers && write.call('providers', 'withProviders', providers)
  // Imported here, the router's components share the entry's chunk and cost no request of their own.
  const components = building
    ? `import 'virtual:vite-rsc/client-references/group/${ROUTER_GROUP}'`
    : ''
  return `
import * as flight from '@vitejs/plugin-rsc/browser'
import { mount } from ${internal('document/hydrate')}
import { USES_ACTIONS } from ${internal('protocol/features')}
import { routerOf } from ${internal('router/router')}
${components}
${write.imports()}
${building && output === 'static' ? `import { fetchStaticFile as fetch } from ${internal('transport/static-files')}` : 'const fetch = undefined'}

${watch ? `const errors = ${watch}` : ''}
mount({
  ...${literal({ staleTimes, cacheBytes, keepAlive })},
  createFromReadableStream: flight.createFromReadableStream,
  ...(USES_ACTIONS && {
    createTemporaryReferenceSet: flight.createTemporaryReferenceSet,
    encodeReply: flight.encodeReply,
  }),
  fetch,
  ${children ? `children: ${children},` : ''}
  ${watch ? 'onCaughtError: errors.caught,' : ''}
}, (core) => {
  if (USES_ACTIONS) flight.setServerCallback(core.callServer)
  import.meta.hot?.on('rsc:update', () => routerOf(core).refresh())
  ${watch ? 'errors.follow(routerOf(core))' : ''}
  ${start ?? ''}
})
`
}
