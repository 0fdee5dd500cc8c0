import { internal, literal } from '../codegen.ts'
import { hookWriter } from '../plugins/codegen.ts'
import type { AppPlugin } from '../plugins/discover.ts'
import type { Project } from '../project.ts'
import { HOOKS, RAW_IMPORT, ROUTER_GROUP } from './names.ts'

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
self.${HOOKS.__webpack_require__} = (key) => references[key] ?? references.load(key)
self.${HOOKS.__webpack_chunk_load__} = chunkLoader((url) => ${RAW_IMPORT}(url))`

export function browserEntry(
  { options: { staleTimes, cacheBytes, keepAlive, output }, building }: Project,
  plugins: AppPlugin[],
  actions: boolean,
): string {
  const write = hookWriter(plugins)
  const init = write.hooks('on-init-client')
  const errors = write.hooks('on-error-client')
  const providers = write.hooks('provider')
  const isStatic = building && output === 'static'
  const watch = errors && write.call('browser', 'watchErrors', errors)
  const start = init && write.call('browser', 'initClient', init, 'routerOf(core)')
  const children = providers && write.call('providers', 'withProviders', providers)
  return `
${building ? BUILT_READER : "import { createFromReadableStream } from '@vitejs/plugin-rsc/browser'"}
${actions ? "import { createTemporaryReferenceSet, encodeReply, setServerCallback } from '@vitejs/plugin-rsc/react/browser'" : ''}
import { mount } from ${internal('document/hydrate')}
import { routerOf } from ${internal('router/router')}
${write.imports()}
${isStatic ? `import { fetchStaticFile } from ${internal('transport/static-files')}` : ''}

${watch ? `const errors = ${watch}` : ''}
mount({
  ...${literal({ staleTimes, cacheBytes, keepAlive })},
  createFromReadableStream,
  ${actions ? 'createTemporaryReferenceSet, encodeReply,' : ''}
  ${isStatic ? 'fetch: fetchStaticFile,' : ''}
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
