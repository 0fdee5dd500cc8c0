import { literal } from '../codegen.ts'
import { hookWriter } from '../plugins/codegen.ts'
import type { AppPlugin } from '../plugins/discover.ts'
import type { Project } from '../project.ts'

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
