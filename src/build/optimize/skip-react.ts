import type { Plugin } from 'vite'
import type { ManagerOf } from '../peers.ts'

/** Keeps the search for client and server references out of React: it has none, and is most of the code. */
export function skipReact(manager: ManagerOf): Plugin {
  return {
    name: 'segment-router:skip-react',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      filter: { id: /^react(-dom)?(\/|$)|^@vitejs\/plugin-rsc\/vendor\// },
      handler(id) {
        return manager(this.environment.getTopLevelConfig())?.isScanBuild
          ? { id, external: true }
          : undefined
      },
    },
    // Its error messages quote the directives, and a file that has their text gets parsed in full.
    transform: {
      filter: { id: /\/cjs\/react-server-dom-webpack-[\w.]+\.production\.js$/ },
      handler: (code) => ({ code: code.replace(/use (server|client)/g, 'use\\x20$1'), map: null }),
    },
  }
}
