import { resolve } from 'node:path'
import { normalizePath, type Plugin, type PluginOption } from 'vite'
import { PACKAGE_DIR } from './codegen.ts'
import { viteConfig } from './config.ts'
import { browserEntry } from './entries/browser.ts'
import { BUILD_INFO, ENTRIES, ROUTER_GROUP } from './entries/names.ts'
import { ROUTES_ID, routesModule, wrapperId, wrapperModule } from './entries/routes.ts'
import { rscEntry } from './entries/rsc.ts'
import { ssrEntry } from './entries/ssr.ts'
import { jsxInJs } from './jsx-in-js.ts'
import { nextCompat } from './next/plugin.ts'
import { clientReferences } from './optimize/client-references.ts'
import { features, usesActions } from './optimize/features.ts'
import { nodeBuilds } from './optimize/node-builds.ts'
import { skipReact } from './optimize/skip-react.ts'
import { checkOptions, type SegmentRouterOptions } from './options.ts'
import { output } from './output.ts'
import { importPeer, type ManagerOf, unlessListed } from './peers.ts'
import { pluginHost } from './plugins/host.ts'
import { createProject, type Project } from './project.ts'
import { writeRouteTypes } from './route-types.ts'
import type { Scan, SourceFile } from './scan.ts'
import { watchRoutes } from './watch.ts'

/** The whole set-up for a Server Components app in `app/`: `vite` develops it, and `vite build` builds it. */
export function segmentRouter(options: SegmentRouterOptions = {}): PluginOption {
  checkOptions(options)
  return createPlugins(options)
}

async function createPlugins(options: SegmentRouterOptions): Promise<Plugin[]> {
  const rsc = await importPeer(() => import('@vitejs/plugin-rsc'))
  const react = await importPeer(() => import('@vitejs/plugin-react'))
  let project: Project
  const host = pluginHost(() => project)
  const managerOf: ManagerOf = (config) => rsc.getPluginApi(config)?.manager

  /** Route files by their own path and by their wrapper's id. */
  const indexes = new WeakMap<Scan, Map<string, SourceFile>>()
  function routeFile(id: string): SourceFile | undefined {
    const scan = project.scan()
    const index =
      indexes.get(scan) ??
      new Map(
        [...scan.files.values()].flatMap((file) => [
          [file.path, file],
          [wrapperId(file), file],
        ]),
      )
    indexes.set(scan, index)
    return index.get(id)
  }

  const main: Plugin = {
    name: 'segment-router',
    enforce: 'pre',

    config(config, { command }) {
      const root = normalizePath(resolve(config.root ?? '.'))
      project = createProject(options, root, config.build?.outDir ?? 'dist', command === 'build')
      // In development a mistake is shown in the browser, and can be mended without a restart.
      if (project.building) project.scan()
      return viteConfig(project, config)
    },

    configResolved({ logger, server }) {
      // A linked copy of this package lies outside the project.
      server.fs.allow.push(PACKAGE_DIR)
      if (!project.building) return
      for (const warning of project.scan().warnings) logger.warnOnce(warning)
      writeRouteTypes(project)
    },

    resolveId: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: /^\0?virtual:segment-router\/|^\.\/build-info\.js$/ },
      handler(id, importer) {
        if (id !== BUILD_INFO) return `\0${id.replace('\0', '')}`
        return importer === `\0${ENTRIES.rsc}` ? { id, external: true } : undefined
      },
    },

    load: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: /^\0virtual:segment-router\// },
      async handler(resolved) {
        const id = resolved.slice(1)
        if (id === ENTRIES.rsc) return rscEntry(project, host.plugins())
        if (id === ENTRIES.ssr) return ssrEntry(project, host.plugins())
        if (id === ROUTES_ID) return routesModule(project)
        if (id === ENTRIES.client) {
          // The chunk groups exist once this has loaded.
          if (project.building) await this.load({ id: '\0virtual:vite-rsc/client-references' })
          const actions =
            !project.building || usesActions(managerOf(this.environment.getTopLevelConfig()))
          return browserEntry(project, host.plugins(), actions)
        }
        const file = routeFile(id)
        if (file) this.addWatchFile(file.path)
        return file ? wrapperModule(file, project) : ''
      },
    },

    configureServer: (server) => watchRoutes(project, server),
  }

  return [
    main,
    ...output(() => project, managerOf),
    host.vite,
    ...(options.nextCompat ? [nextCompat(() => project)] : []),
    features(() => project, managerOf),
    clientReferences(managerOf),
    jsxInJs(),
    nodeBuilds(),
    skipReact(managerOf),
    ...unlessListed(react.default()),
    ...rsc.default({
      entries: ENTRIES,
      // Few visits meet the built-in 404 page, so it loads when one does.
      clientChunks: ({ id }) =>
        id.startsWith(`${PACKAGE_DIR}/`)
          ? id.includes('/default-not-found')
            ? 'not-found'
            : ROUTER_GROUP
          : undefined,
      // A route file's stylesheets come from its wrapper.
      rscCssTransform: { filter: (id) => !routeFile(id) },
    }),
  ]
}
