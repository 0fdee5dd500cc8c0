import { isBuiltin } from 'node:module'
import type { Plugin } from 'vite'

const ON_NODE =
  "globalThis.process?.getBuiltinModule && typeof setImmediate === 'function' && typeof Buffer === 'function'"

const EDGE_ENTRY = /\/react-(?:dom|server-dom(?:-webpack)?)\/(server|static)\.edge\.js$/
const NODE_BUILD = /\/react-(dom|server-dom-webpack)-server\.node\.production\.js$/

/**
 * React's Node builds render much faster than those for Web streams, but one `dist/` has to run on
 * any runtime. So it holds both, and loads the Node ones where their modules exist. The choice is
 * made for every importer, since React allows only one Flight renderer in a process.
 */
export function nodeBuilds(): Plugin {
  return {
    name: 'segment-router:node-builds',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name !== 'client',
    transform: {
      filter: { id: [EDGE_ENTRY, NODE_BUILD, /\/react-dom\/server\.node\.js$/] },
      handler(code, id) {
        const entry = EDGE_ENTRY.exec(id)?.[1]
        const changed = entry
          ? `if (${ON_NODE}) module.exports = require('./${entry}.node.js'); else {${code}\n}`
          : code
              // A static import of these would fail elsewhere, even unused.
              .replace(/require\("(\w+)"\)/g, (call, name: string) =>
                isBuiltin(name) ? `process.getBuiltinModule("${name}")` : call,
              )
              // `renderToString` uses no stream, so one copy serves both.
              .replaceAll('-legacy.node.', '-legacy.browser.')
        return { code: changed, map: null }
      },
    },
  }
}
