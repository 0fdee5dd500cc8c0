import { basename, resolve } from 'node:path'
import { escapePath } from 'tinyglobby'
import { type EnvironmentOptions, loadEnv, normalizePath, type Plugin } from 'vite'
import type { Project } from '../project.ts'
import { type AppPlugin, clientFiles, findPlugins, LOCAL_FOLDER } from './discover.ts'
import { lifecycleName, SERVER_FILES } from './files.ts'
import { heavyWarnings, pluginReport, weigh } from './weigh.ts'

export interface PluginHost {
  vite: Plugin
  /** Known once Vite has read its config. */
  plugins(): AppPlugin[]
}

/** Finds and checks the app's plugins, and fits Vite to them. */
export function pluginHost(project: () => Project): PluginHost {
  let plugins: AppPlugin[] = []
  let warnings: string[] = []
  let weights = new Map<string, number>()

  const vite: Plugin = {
    name: 'segment-router:plugins',
    enforce: 'pre',

    config({ envDir }, { mode }) {
      const { root, options, building } = project()
      warnings = []
      plugins = findPlugins(root, options.plugins, (text) => warnings.push(text))
      if (plugins.length === 0) return undefined

      const env = loadEnv(mode, envDir === false ? false : resolve(root, envDir ?? ''), '')
      const missing = plugins.flatMap((plugin) => loadVariables(plugin, env))
      if (building && missing.length > 0) throw new Error(missing.join('\n'))
      warnings.push(...missing)

      // A plugin imports this package, of which there must be one copy, and may hold JSX.
      const packages = plugins.filter(({ isPackage }) => isPackage).map(({ name }) => name)
      const server: EnvironmentOptions = {
        resolve: { noExternal: packages },
        optimizeDeps: { exclude: packages },
      }
      const entries = plugins.flatMap(clientFiles).map((path) => escapePath(path))
      const client: EnvironmentOptions = { optimizeDeps: { exclude: packages, entries } }
      return { environments: { rsc: server, ssr: server, client } }
    },

    configResolved({ logger, server }) {
      server.fs.allow.push(...plugins.map(({ dir }) => dir))
      for (const warning of warnings) logger.warnOnce(warning)
    },

    configureServer(server) {
      const local = `${project().root}/${LOCAL_FOLDER}/`
      const folders = [local, ...plugins.map(({ dir }) => `${dir}/`)]
      server.watcher.on('all', (event, path) => {
        if (event === 'change' || !lifecycleName(basename(path))) return
        if (folders.some((folder) => normalizePath(path).startsWith(folder))) void server.restart()
      })
    },

    load: {
      filter: { id: new RegExp(`/(${SERVER_FILES.join('|')})\\.`) },
      handler(id) {
        if (this.environment.name !== 'client') return
        const path = id.replace(/\?.*/, '')
        const owner = plugins.find(({ files }) => SERVER_FILES.some((name) => files[name] === path))
        if (!owner) return
        this.error(
          `${basename(path)} of the plugin ${owner.name} runs only on the server, but browser code imports it. Move what they share into a file of its own.`,
        )
      },
    },

    generateBundle(_, bundle) {
      if (this.environment.name !== 'client' || plugins.length === 0) return
      weights = weigh(plugins, bundle, (id) => this.getModuleInfo(id)?.importedIds ?? [])
    },

    buildApp: {
      order: 'post',
      async handler({ config: { logger } }) {
        if (weights.size > 0) logger.info(pluginReport(weights))
        for (const warning of heavyWarnings(weights)) logger.warn(warning)
      },
    },
  }
  return { vite, plugins: () => plugins }
}

/** Puts a plugin's variables from .env files into the process, and names those that are missing. */
function loadVariables(plugin: AppPlugin, env: Record<string, string>): string[] {
  return Object.entries(plugin.variables).flatMap(([name, { optional }]) => {
    if (env[name]) process.env[name] ??= env[name]
    if (env[name] || optional) return []
    return `The plugin ${plugin.name} needs the environment variable ${name}. Set it, or add it to .env.`
  })
}
