import { createHash } from 'node:crypto'
import { rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { RscPluginManager } from '@vitejs/plugin-rsc'
import type { Plugin, ResolvedConfig } from 'vite'
import { chunksOf, routeAssets } from './assets.ts'
import { literal } from './codegen.ts'
import { BUILD_INFO } from './entries/names.ts'
import type { ManagerOf } from './peers.ts'
import { mayPrerender, refuseServerFeatures, storeForServer, writeStaticSite } from './prerender.ts'
import { type Prerender, startPrerenderWorker } from './prerender-worker.ts'
import type { Project } from './project.ts'
import { routeReport } from './route-report.ts'

/** Finishes a build with what can be known only after its last bundle. */
export function output(project: () => Project, managerOf: ManagerOf): Plugin[] {
  let prerender: Prerender | undefined
  return [
    {
      name: 'segment-router:prepare-output',
      buildApp: {
        order: 'pre',
        async handler() {
          prerender = mayPrerender(project()) ? startPrerenderWorker() : undefined
        },
      },
    },
    {
      name: 'segment-router:output',
      enforce: 'pre',
      buildApp: {
        order: 'post',
        async handler({ config }) {
          const manager = managerOf(config)
          if (manager) await writeOutput(project(), config, manager, prerender)
        },
      },
    },
  ]
}

async function writeOutput(
  project: Project,
  config: ResolvedConfig,
  manager: RscPluginManager,
  prerender: Prerender | undefined,
): Promise<void> {
  const { options, outDir } = project
  const write = (path: string, text: string): void => writeFileSync(join(outDir, path), text)
  const build = buildName(manager)
  const assets = routeAssets(project, manager)
  const writeInfo = (prerendered: string): void =>
    write(
      join('rsc', BUILD_INFO),
      `export default { ...${JSON.stringify({ build, assets })}, prerendered: ${prerendered} }\n`,
    )

  const isStatic = options.output === 'static'
  if (isStatic) {
    refuseServerFeatures(project)
    const [action] = manager.serverReferences.metaMap.keys()
    if (action)
      throw new Error(
        `${relative(project.root, action)} has a server action, and output is 'static'. Remove one of the two.`,
      )
  }
  write('package.json', '{ "type": "module" }\n')
  writeInfo('new Map()')
  const rendered = await prerender?.(outDir)

  if (rendered && isStatic) {
    writeStaticSite(project, rendered, build)
    for (const path of ['rsc', 'ssr', 'server.js', 'package.json'])
      rmSync(join(outDir, path), { recursive: true, force: true })
  } else {
    if (rendered) writeInfo(storeForServer(project, rendered))
    write('server.js', serverScript(options.basePath, config.build.assetsDir))
  }

  const shared = (manager.buildAssetsManifest?.clientEntryDeps?.js ?? []).filter(
    (url) => typeof url === 'string',
  )
  config.logger.info(
    routeReport(project, { bundle: manager.bundles.client ?? {}, shared, assets, rendered }),
  )
}

function serverScript(basePath: string | undefined, assetsDir: string): string {
  return `import app from './rsc/index.js'
import { serve } from './ssr/serve.js'

await serve({ ...${literal({ basePath, assetsDir })}, fetch: app.fetch, publicDir: new URL('./client/', import.meta.url) })
`
}

/** The same sources give the same name, so instances that were built apart still agree. */
function buildName({ bundles }: RscPluginManager): string {
  const hash = createHash('sha256')
  for (const name of Object.keys(bundles.client ?? {}).toSorted()) hash.update(name)
  for (const chunk of chunksOf(bundles.rsc).toSorted((a, b) =>
    a.fileName < b.fileName ? -1 : 1,
  )) {
    hash.update(chunk.code)
  }
  return hash.digest('base64url').slice(0, 6)
}
