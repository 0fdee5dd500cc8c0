import type { Assets } from '../protocol/wire.ts'

interface Reference {
  id: string
  chunks: string[]
}

interface BuildAssets {
  clientEntryDeps: Assets
  clientReferenceDeps: Record<string, Assets | undefined>
}

/** Adds to each of the Vite plugin's client references the files that it needs beyond the entry's. */
export function withChunks(
  manifest: Record<string, Reference>,
  { clientEntryDeps, clientReferenceDeps }: BuildAssets,
): Record<string, Reference> {
  const loaded = new Set([...clientEntryDeps.js, ...clientEntryDeps.css])
  const known = new Map<string, Reference>()

  function describe(name: string): Reference {
    const reference = manifest[name] as Reference
    const { js = [], css = [] } = clientReferenceDeps[reference.id] ?? {}
    const urls = [...js, ...css].filter((url) => !loaded.has(url))
    // React takes pairs of an id and a file name, and hands only the id to the loader.
    const inEntry = js[0] === undefined || loaded.has(js[0])
    const described = { ...reference, chunks: inEntry ? [] : [urls.join('\n'), ''] }
    known.set(name, described)
    return described
  }

  return new Proxy({}, { get: (_, name: string) => known.get(name) ?? describe(name) })
}
