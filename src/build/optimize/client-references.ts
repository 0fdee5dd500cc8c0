import type { Plugin } from 'vite'
import { literal } from '../codegen.ts'
import { HOOKS, RAW_IMPORT, ROUTER_GROUP } from '../entries/names.ts'
import type { ManagerOf } from '../peers.ts'

const MAP = 'virtual:vite-rsc/client-references'
const FLIGHT_CLIENT = /-client\.browser\.production\.js$/
const GROUP = `${MAP}/group/`

/**
 * Keeps the list of all client components out of the browser's entry, which would otherwise grow
 * with the app. Flight names the files of each instead, and a file registers its own components.
 */
export function clientReferences(manager: ManagerOf): Plugin {
  /** App code that reads Flight of its own has references that name no files. */
  let needsList = false

  return {
    name: 'segment-router:client-references',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'client',

    resolveId: {
      filter: { id: /^@vitejs\/plugin-rsc\/browser$/ },
      handler: () => void (needsList = true),
    },

    transform: {
      filter: { id: [new RegExp(`^\0${MAP}`), FLIGHT_CLIENT] },
      handler(code, id) {
        if (FLIGHT_CLIENT.test(id)) {
          const renamed = code.replace(/__webpack_(require|chunk_load)__(?=\()/g, (name) =>
            HOOKS[name as keyof typeof HOOKS].padEnd(name.length),
          )
          return { code: renamed, map: null }
        }
        const groups = manager(this.environment.getTopLevelConfig())?.clientReferenceGroups ?? {}
        const keysOf = (name: string): string[] =>
          groups[name]?.map((meta) => meta.referenceKey) ?? []
        if (id !== `\0${MAP}`) {
          const lines = keysOf(id.slice(GROUP.length + 1)).map(
            (key) => `references[${literal(key)}] = export_${key}`,
          )
          return {
            // Nothing imports these exports, and each would cost its name.
            code: `${code.replaceAll('export const', '       const')}\nimport references from '${MAP}'\n${lines.join('\n')}`,
            map: null,
          }
        }
        // The bundler has to see these imports, to make a chunk of each group.
        const imports = Object.keys(groups)
          .filter((name) => name !== ROUTER_GROUP)
          .flatMap((name) =>
            keysOf(name).map((key) => `${literal(key)}: () => import(${literal(GROUP + name)}),\n`),
          )
        return {
          code: `const references = {}
__list_start__(references, { load: (key) => ({\n${imports.join('')}})[key]() }, __list_end__)
export default references`,
          map: null,
        }
      },
    },

    // Every replacement keeps its length, and so the source map.
    renderChunk(code, _chunk, _options, { chunks }) {
      if (!code.includes('__list_start__') && !code.includes(RAW_IMPORT)) return undefined
      // The app's own chunking rules may have merged a group into a file that does not run it.
      const merged = Object.values(chunks).some(({ moduleIds, facadeModuleId }) =>
        moduleIds.some(
          (id) =>
            id.startsWith(`\0${GROUP}`) &&
            id !== `\0${GROUP}${ROUTER_GROUP}` &&
            id !== facadeModuleId,
        ),
      )
      const changed = code
        .replace(/__list_start__(.*)__list_end__\)/s, (list, middle: string) =>
          needsList || merged ? `Object.assign ${middle}null        )` : list.replace(/./g, ' '),
        )
        .replace(RAW_IMPORT, 'import')
      return { code: changed, map: null }
    },
  }
}
