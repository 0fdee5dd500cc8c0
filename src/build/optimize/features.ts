import { isBuiltin } from 'node:module'
import { isAbsolute } from 'node:path'
import type { RscPluginManager } from '@vitejs/plugin-rsc'
import type { Plugin, Rolldown } from 'vite'
import type * as Flags from '../../protocol/features.ts'
import { chunksOf } from '../assets.ts'
import { PACKAGE_DIR } from '../codegen.ts'
import { ENTRIES } from '../entries/names.ts'
import type { ManagerOf } from '../peers.ts'
import type { Project } from '../project.ts'
import { shortenNames } from './short-names.ts'

/** A feature cannot be used without one of its names being written somewhere in the app's code. */
const NAMES = {
  USES_CREATE_ROUTER: /create(Test)?Router/,
  USES_LINK_STATUS: /useLinkStatus/,
  USES_LOCATION: /use(Pathname|SearchParams|Params)|NavLink/,
  USES_SELECTION: /useSelectedLayoutSegment/,
  USES_SIGNALS: /[rR]edirect|notFound/,
  USES_VIEW_TRANSITIONS: /ViewTransition/,
}

/** Code that has those names without being the app's. */
const FRAMEWORK = /\/node_modules\/(react(-dom|-server-dom-webpack)?|@vitejs\/plugin-rsc)\//

const BROWSER_LAYERS = /^\/(cache|router|dom|react|transport|document|protocol)\//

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

const isOwn = (id: string): boolean => id.startsWith(`${PACKAGE_DIR}/`)

/** Waits until the browser's build has read all of the app. This package's modules wait for that in turn. */
async function readAll(context: Rolldown.PluginContext): Promise<void> {
  const seen = new Set<string>()
  async function read(id: string): Promise<void> {
    const isExternal = !id.startsWith('\0') && !isAbsolute(id)
    if (seen.has(id) || isOwn(id) || isExternal || FRAMEWORK.test(id)) return
    seen.add(id)
    const { importedIds, dynamicallyImportedIds } = await context.load({
      id,
      resolveDependencies: true,
    })
    await Promise.all([...importedIds, ...dynamicallyImportedIds].map(read))
  }
  await read(`\0${ENTRIES.client}`)
}

/** Tells the browser's build which features the app uses, so that it ships none of the others. */
export function features(project: () => Project, managerOf: ManagerOf): Plugin {
  const named = new Set<string>()
  let decided: Promise<typeof Flags> | undefined

  async function decide(context: Rolldown.PluginContext): Promise<typeof Flags> {
    await readAll(context)
    const manager = managerOf(context.environment.getTopLevelConfig())
    const { options } = project()
    const { files, table } = project().scan()
    const slots =
      table.slots.size > 0 || [...table.files.values()].some((file) => file.interception)
    const metadata = [...files.values()].some(
      ({ facts }) =>
        !facts || facts.open || facts.exports.some((name) => /^(generateM|m)etadata$/.test(name)),
    )
    return {
      USES_ACTIONS: usesActions(manager),
      USES_BASE: !!options.basePath || !!options.trailingSlash,
      USES_CREATE_ROUTER: named.has('USES_CREATE_ROUTER'),
      USES_KEEP_ALIVE: !!options.keepAlive,
      USES_LINK_STATUS: named.has('USES_LINK_STATUS'),
      USES_LOCALES: !!options.locales,
      USES_LOCATION: named.has('USES_LOCATION'),
      USES_METADATA: metadata || !!options.locales,
      USES_SELECTION: named.has('USES_SELECTION'),
      // A slot that nothing fills may be a 404.
      USES_SIGNALS: named.has('USES_SIGNALS') || slots || hasExternals(manager),
      USES_SLOTS: slots,
      USES_VIEW_TRANSITIONS: named.has('USES_VIEW_TRANSITIONS'),
    }
  }

  return {
    name: 'segment-router:features',
    apply: 'build',
    enforce: 'pre',
    buildStart() {
      if (this.environment.name !== 'ssr') decided = undefined
    },
    async transform(code, id) {
      if (!isOwn(id)) {
        if (FRAMEWORK.test(id)) return undefined
        for (const [flag, names] of Object.entries(NAMES)) if (names.test(code)) named.add(flag)
        return undefined
      }
      const { name, config } = this.environment
      if (!BROWSER_LAYERS.test(id.slice(PACKAGE_DIR.length))) return undefined
      // The build that renders HTML comes after the browser's, and leaves out the same.
      const flags = await (name === 'client' ? (decided ??= decide(this)) : decided)
      // A router of the app's own may have any routes, options and ports.
      if (!flags || flags.USES_CREATE_ROUTER) return undefined
      if (id.endsWith('/protocol/features.js')) {
        const lines = Object.entries(flags).map(([flag, used]) => `export const ${flag} = ${used}`)
        return { code: lines.join('\n'), map: { mappings: '' } }
      }
      return name === 'client' && config.build.minify
        ? shortenNames(code, id, !!config.build.sourcemap)
        : undefined
    },
  }
}
