import { readFileSync } from 'node:fs'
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
          : portable(code, id)
        return { code: changed, map: null }
      },
    },
  }
}

function portable(code: string, id: string): string {
  return (
    code
      .replace('crypto = require("crypto")', (line) => edgeHash(id) ?? line)
      // A static import of these would fail elsewhere, even unused.
      .replace(/require\("(\w+)"\)/g, (call, name: string) =>
        isBuiltin(name) ? `process.getBuiltinModule("${name}")` : call,
      )
      // `renderToString` uses no stream, so one copy serves both.
      .replaceAll('-legacy.node.', '-legacy.browser.')
  )
}

/**
 * A form posted without JavaScript finds its state by a hash, which the two builds compute in
 * different ways. A page that Node prerendered may be posted to any runtime, so both use the other's.
 */
function edgeHash(id: string): string | undefined {
  const edge = readFileSync(id.replace('.node.', '.edge.'), 'utf8')
  const hash = /^function murmurhash3_32_gc[^]*?^}/m.exec(edge)?.[0].replaceAll('\n', ' ')
  return (
    hash &&
    `crypto = { createHash: () => ({ update(text) { this.text = text }, digest() { return (${hash})(this.text, 0) } }) }`
  )
}
