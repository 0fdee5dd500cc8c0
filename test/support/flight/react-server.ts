import { AsyncLocalStorage } from 'node:async_hooks'
import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import { compileFunction } from 'node:vm'

// Node picks export conditions once for a process, and a test needs both builds of React at once.
// So the `react-server` builds get a CommonJS loader and a module cache of their own.

/** Which of React's server builds this Vitest project renders with. */
export const build = process.env.REACT_BUILD ?? 'edge'

/** The file that each specifier means under the `react-server` condition. */
export const reactServerFiles = new Map([
  ['react', 'react/react.react-server.js'],
  ['react/jsx-runtime', 'react/jsx-runtime.react-server.js'],
  ['react/jsx-dev-runtime', 'react/jsx-dev-runtime.react-server.js'],
  ['react-dom', 'react-dom/react-dom.react-server.js'],
  ['react-server-dom-webpack/server', `react-server-dom-webpack/server.${build}.js`],
  ['react-server-dom-webpack/server.edge', `react-server-dom-webpack/server.${build}.js`],
])

const { resolve } = createRequire(import.meta.filename)
const modules = new Map<string, { exports: Record<string, any> }>()

export function requireReactServer(specifier: string) {
  if (isBuiltin(specifier)) return process.getBuiltinModule(specifier) as Record<string, any>
  const [name, file] = reactServerFiles.get(specifier)?.split('/') ?? []
  if (!file) throw new Error(`${specifier} has no entry in reactServerFiles.`)
  return load(join(dirname(resolve(`${name}/package.json`)), file))
}

function load(filename: string): Record<string, any> {
  const cached = modules.get(filename)
  if (cached) return cached.exports

  const module = { exports: {} }
  modules.set(filename, module)
  const require = (specifier: string) =>
    specifier.startsWith('.')
      ? load(join(dirname(filename), specifier))
      : requireReactServer(specifier)
  // Flight's `cache()` needs AsyncLocalStorage, which its edge build takes to be a global.
  const scope = { module, exports: module.exports, require, AsyncLocalStorage }
  const run = compileFunction(readFileSync(filename, 'utf8'), Object.keys(scope), { filename })
  run(...Object.values(scope))
  return module.exports
}
