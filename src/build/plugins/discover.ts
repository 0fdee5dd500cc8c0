import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'
import { normalizePath } from 'vite'
import type { PluginEntry } from '../options.ts'
import { CLIENT_FILES, type Files, findFiles } from './files.ts'
import { readManifest, type Variable, variablesOf } from './manifest.ts'

export interface AppPlugin {
  /** Its package's name, or its folder from the project's root. */
  name: string
  dir: string
  isPackage: boolean
  options: object
  files: Files
  variables: Record<string, Variable>
}

export const LOCAL_FOLDER = 'plugins'
const PACKAGE_NAME = /^(@[^/]+\/)?segment-router-plugin-./

/** The app's plugins in order: those that are listed, or else those that it has. */
export function findPlugins(
  root: string,
  listed: PluginEntry[] | undefined,
  warn: (text: string) => void,
): AppPlugin[] {
  const plugins: AppPlugin[] = []
  for (const entry of listed ?? search(root)) {
    const [specifier, options = {}] = typeof entry === 'string' ? [entry] : entry
    const isPackage = !specifier.startsWith('.') && !isAbsolute(specifier)
    const found = isPackage ? packageDir(root, specifier) : resolve(root, specifier)
    if (!found || !isFolder(found)) {
      throw new Error(
        isPackage
          ? `The plugin ${specifier} is not installed. Install it, or start a folder's path with ./`
          : `The plugin ${specifier} is not a folder. Give its path from the project's root.`,
      )
    }
    const dir = normalizePath(realpathSync(found))
    const manifest = readManifest(dir)
    const name = isPackage ? specifier : (manifest.name ?? normalizePath(relative(root, found)))
    if (plugins.some((other) => other.dir === dir))
      throw new Error(`The plugin ${name} is there twice. Remove one.`)

    const files = findFiles(name, dir, warn)
    if (Object.keys(files).length > 0)
      plugins.push({ name, dir, isPackage, options, files, variables: variablesOf(name, manifest) })
    // An app may well keep other tools' plugins in the same folder.
    else if (listed || isPackage)
      warn(`The plugin ${name} does nothing: it has no file such as on-init-client.js at its top.`)
  }
  return plugins
}

function search(root: string): string[] {
  const { dependencies, devDependencies, optionalDependencies = {} } = readManifest(root)
  const packages = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies })
    .filter((name) => PACKAGE_NAME.test(name))
    .filter((name) => !(name in optionalDependencies) || packageDir(root, name))
  const local = join(root, LOCAL_FOLDER)
  const folders = (isFolder(local) ? readdirSync(local) : [])
    .filter((name) => !/^[._]|^node_modules$/.test(name) && isFolder(join(local, name)))
    .map((name) => `./${LOCAL_FOLDER}/${name}`)
  return [...packages.toSorted(), ...folders.toSorted()]
}

/** Not `require.resolve`: a plugin needs no `exports`, and one that has them may hide its package.json. */
function packageDir(from: string, name: string): string | undefined {
  const dir = join(from, 'node_modules', name)
  if (existsSync(dir)) return dir
  return dirname(from) === from ? undefined : packageDir(dirname(from), name)
}

function isFolder(path: string): boolean {
  return !!statSync(path, { throwIfNoEntry: false })?.isDirectory()
}

export function clientFiles({ files }: AppPlugin): string[] {
  return CLIENT_FILES.flatMap((name) => files[name] ?? [])
}
