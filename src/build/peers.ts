import type { RscPluginManager } from '@vitejs/plugin-rsc'
import type { Plugin, PluginOption, ResolvedConfig } from 'vite'

/** Finds what `@vitejs/plugin-rsc` knows about a build. */
export type ManagerOf = (config: ResolvedConfig) => RscPluginManager | undefined

/** Imports an optional peer, which only apps with a server need. */
export async function importPeer<Module>(load: () => Promise<Module>): Promise<Module> {
  try {
    return await load()
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'ERR_MODULE_NOT_FOUND') throw cause
    const install = 'npm install -D vite @vitejs/plugin-rsc @vitejs/plugin-react'
    throw new Error(`segment-router/vite needs its peer packages. Run: ${install}`, { cause })
  }
}

/** Makes plugins stand back if the app's config lists the same ones, with options of its own. */
export function unlessListed(plugins: Plugin[]): Plugin[] {
  const names = new Set(plugins.map(({ name }) => name))
  const isRival = (option: PluginOption): boolean =>
    Array.isArray(option)
      ? option.some(isRival)
      : !!option && 'name' in option && names.has(option.name)

  return plugins.map((plugin) => {
    const { apply } = plugin
    plugin.apply = (config, env) =>
      !isRival(config.plugins) &&
      (typeof apply === 'function' ? apply(config, env) : !apply || apply === env.command)
    return plugin
  })
}
