import type { RscPluginManager } from '@vitejs/plugin-rsc'
import type { Plugin, ResolvedConfig } from 'vite'
import { PACKAGE_DIR } from './codegen.ts'
import { inspectFile } from './inspect.ts'
import type { Project } from './project.ts'

const HOOKS = /useParams|useSelectedLayoutSegment/

/** Tells the browser's build which features the app uses, so that it ships none of the others. */
export function features(
  project: () => Project,
  manager: (config: ResolvedConfig) => RscPluginManager | undefined,
): Plugin {
  const mentioned = new Set<string>()
  return {
    name: 'segment-router:features',
    apply: 'build',
    // The passes that look for client and server references come first, and see all of the app's code.
    transform: {
      filter: { code: HOOKS },
      handler(code, id) {
        if (id.startsWith(`${PACKAGE_DIR}/`)) return
        for (const [hook] of code.matchAll(new RegExp(HOOKS, 'g'))) mentioned.add(hook)
      },
    },
    load: {
      filter: { id: /\/protocol\/features\.js$/ },
      handler(id) {
        if (this.environment.name !== 'client' || !id.startsWith(`${PACKAGE_DIR}/`))
          return undefined
        const { options } = project()
        const { files, table } = project().scan()
        const exportsMetadata = [...files.values()]
          .map(inspectFile)
          .some(
            (facts) =>
              !facts ||
              facts.open ||
              facts.exports.some((name) => /^(generateM|m)etadata$/.test(name)),
          )
        const flags = {
          USES_ACTIONS:
            manager(this.environment.getTopLevelConfig())?.serverReferences.metaMap.size !== 0,
          USES_PARAMS: mentioned.has('useParams'),
          USES_SELECTION: mentioned.has('useSelectedLayoutSegment'),
          USES_KEEP_ALIVE: !!options.keepAlive,
          USES_LOCALES: !!options.locales,
          USES_METADATA: exportsMetadata || !!options.locales,
          USES_SLOTS:
            table.slots.size > 0 || [...table.files.values()].some((file) => file.interception),
        }
        return Object.entries(flags)
          .map(([name, used]) => `export const ${name} = ${used}`)
          .join('\n')
      },
    },
  }
}
