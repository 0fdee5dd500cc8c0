import type { RscPluginManager } from '@vitejs/plugin-rsc'
import type { Rolldown } from 'vite'
import type { Assets } from '../protocol/wire.ts'
import { PACKAGE_DIR } from './codegen.ts'
import { wrapperId } from './entries/routes.ts'
import type { Project } from './project.ts'

/** For each route file, the client code and CSS that it needs beyond the entry's. */
export function routeAssets(project: Project, manager: RscPluginManager): Record<string, Assets> {
  const { bundles, buildAssetsManifest: manifest, clientReferenceMetaMap: references } = manager
  const chunks = chunksOf(bundles.rsc)
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]))
  const byModule = new Map(
    chunks.flatMap((chunk) =>
      [chunk.facadeModuleId, ...chunk.moduleIds].map((id) => [id, chunk] as const),
    ),
  )
  const entry = new Set(manifest?.clientEntryDeps?.js)
  const urls = (list: unknown[]): string[] =>
    [...new Set(list)].filter((url) => typeof url === 'string')

  const assets: Record<string, Assets> = {}
  for (const file of project.scan().files.values()) {
    const reached = new Set([byModule.get(`\0${wrapperId(file)}`)])
    for (const chunk of reached)
      for (const name of chunk?.imports ?? []) reached.add(byName.get(name))
    const deps = [...reached]
      .flatMap((chunk) => chunk?.moduleIds ?? [])
      // Every route reaches the built-in 404 page, and few need it.
      .filter((id) => !id.startsWith(`${PACKAGE_DIR}/`))
      .map((id) => manifest?.clientReferenceDeps[references[id]?.referenceKey ?? ''])
      .concat(manifest?.serverResources?.[manager.toRelativeId(file.path)] as undefined)
    const js = urls(deps.flatMap((own) => own?.js ?? [])).filter((url) => !entry.has(url))
    const css = urls(deps.flatMap((own) => own?.css ?? []))
    if (js.length + css.length > 0) assets[file.id] = { js, css }
  }
  return assets
}

export function chunksOf(bundle: Rolldown.OutputBundle | undefined): Rolldown.OutputChunk[] {
  return Object.values(bundle ?? {}).filter((output) => output.type === 'chunk')
}
