import { normalizePath, type ViteDevServer } from 'vite'
import { ROUTES_ID } from './entries/routes.ts'
import type { Project } from './project.ts'
import { writeRouteTypes } from './route-types.ts'
import { SOURCE_EXTENSION } from './scan.ts'

/** Picks up routes that are added or removed while the dev server runs. */
export function watchRoutes(project: Project, server: ViteDevServer): void {
  const { rsc, client } = server.environments
  let known = describe()
  let timer: ReturnType<typeof setTimeout> | undefined

  function describe(): string | Error {
    project.forget()
    try {
      const { files, warnings } = project.scan()
      for (const warning of warnings) server.config.logger.warnOnce(warning)
      writeRouteTypes(project)
      return [...files.values()].map(({ path }) => path).join('\n')
    } catch (error) {
      server.config.logger.error((error as Error).message, { timestamp: true })
      return error as Error
    }
  }

  function update(): void {
    const found = describe()
    if (found === known) return
    known = found
    const routes = rsc?.moduleGraph.getModuleById(`\0${ROUTES_ID}`)
    if (routes) rsc?.moduleGraph.invalidateModule(routes)
    rsc?.hot.send({ type: 'full-reload' })
    if (typeof found === 'string') client.hot.send({ type: 'custom', event: 'rsc:update' })
    else client.hot.send({ type: 'error', err: { message: found.message, stack: '' } })
  }

  server.watcher.add(project.appDir)
  server.watcher.on('all', (event, path) => {
    if (event === 'change' || !normalizePath(path).startsWith(project.appDir)) return
    if (!event.endsWith('Dir') && !SOURCE_EXTENSION.test(path)) return
    // A rename is an addition and a removal, and looks like a conflict in between.
    clearTimeout(timer)
    timer = setTimeout(update, 30)
  })
}
