import { isBuiltin } from 'node:module'
import type { RscPluginManager } from '@vitejs/plugin-rsc'
import type { Plugin, ResolvedConfig } from 'vite'
import type * as Flags from '../../protocol/features.ts'
import { chunksOf } from '../assets.ts'
import { PACKAGE_DIR } from '../codegen.ts'
import type { ManagerOf } from '../peers.ts'
import type { Project } from '../project.ts'
import { shortenNames } from './short-names.ts'

/** A feature cannot be used without one of its names being written somewhere in the app's code. */
const NAMES = {
  USES_CREATE_ROUTER: /create(Test)?Router/,
  USES_LOCATION: /use(Pathname|SearchParams|Params)|NavLink/,
  USES_SELECTION: /useSelectedLayoutSegment/,
  USES_SIGNALS: /[rR]edirect|notFound/,
  USES_VIEW_TRANSITIONS: /ViewTransition/,
}

/** Code that has those names without being the app's. */
const FRAMEWORK = /\/node_modules\/(react(-dom|-server-dom-webpack)?|@vitejs\/plugin-rsc)\//

export function usesActions(manager: RscPluginManager | undefined): boolean {
  return manager?.serverReferences.metaMap.size !== 0
}

/** A package that the server loads when it runs is never read here. */
function hasExternals(manager: RscPluginManager | undefined): boolean {
  const bundle = manager?.bundles.rsc ?? {}
  return chunksOf(bundle)
    .flatMap(({ imports, dynamicImports }) => [...imports, ...dynamicImports])
    .some((name) => !(name in bundle) && !isBuiltin(name) && !/^(\.|virtual:)/.test(name))
}

/** Tells the browser's build which features the app uses, so that it ships none of the others. */
export function features(
  project: () => Project,
  manager: ManagerOf,
  hasBrowserPlugins: () => boolean,
): Plugin[] {
  const named = new Set<string>()
  let flags: typeof Flags | undefined

  function flagsOf(config: ResolvedConfig): typeof Flags {
    const { options } = project()
    const { files, table } = project().scan()
    const actions = usesActions(manager(config))
    const slots =
      table.slots.size > 0 || [...table.files.values()].some((file) => file.interception)
    const metadata = [...files.values()].some(({ facts }) => {
      return (
        !facts || facts.open || facts.exports.some((name) => /^(generateM|m)etadata$/.test(name))
      )
    })
    // A plugin's browser files are read only after this is decided.
    const names = (flag: keyof typeof NAMES): boolean => named.has(flag) || hasBrowserPlugins()
    return {
      USES_ACTIONS: actions,
      USES_BASE: !!options.basePath || !!options.trailingSlash,
      USES_CREATE_ROUTER: named.has('USES_CREATE_ROUTER'),
      USES_KEEP_ALIVE: !!options.keepAlive,
      USES_LOCALES: !!options.locales,
      USES_LOCATION: names('USES_LOCATION'),
      USES_METADATA: metadata || !!options.locales,
      USES_SELECTION: names('USES_SELECTION'),
      // A slot that nothing fills may be a 404.
      USES_SIGNALS: names('USES_SIGNALS') || slots || hasExternals(manager(config)),
      USES_SLOTS: slots,
      USES_VIEW_TRANSITIONS: names('USES_VIEW_TRANSITIONS'),
    }
  }

  const isOwn = (id: string): boolean => id.startsWith(`${PACKAGE_DIR}/`)

  // The server's passes come first, and see the app's client components too.
  const reader: Plugin = {
    name: 'segment-router:read-features',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { code: Object.values(NAMES), id: { exclude: FRAMEWORK } },
      handler(code, id) {
        if (isOwn(id) || id.startsWith('\0')) return
        for (const [flag, names] of Object.entries(NAMES)) {
          const name = names.exec(code)?.[0]
          if (!name) continue
          named.add(flag)
          const dropped = this.environment.name === 'client' && !flags?.[flag as keyof typeof NAMES]
          if (dropped && !flags?.USES_CREATE_ROUTER && code.includes('segment-router')) {
            this.error(
              `${id} uses ${name}, but only the browser loads that file, so the code behind it was left out. Write "${name}" in a comment in your root layout.`,
            )
          }
        }
      },
    },
  }

  const writer: Plugin = {
    name: 'segment-router:features',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    buildStart() {
      flags = flagsOf(this.environment.getTopLevelConfig())
    },
    load: {
      filter: { id: /\/protocol\/features\.js$/ },
      handler(id) {
        // A router of the app's own may have any routes, options and ports.
        if (!isOwn(id) || !flags || flags.USES_CREATE_ROUTER) return undefined
        return Object.entries(flags)
          .map(([name, used]) => `export const ${name} = ${used}`)
          .join('\n')
      },
    },
    transform: {
      filter: { id: /\/(cache|router|dom|react|transport|document|protocol)\/[\w/-]+\.js$/ },
      handler(code, id) {
        const { minify, sourcemap } = this.environment.config.build
        return isOwn(id) && minify && !flags?.USES_CREATE_ROUTER
          ? shortenNames(code, id, !!sourcemap)
          : undefined
      },
    },
  }
  return [reader, writer]
}
