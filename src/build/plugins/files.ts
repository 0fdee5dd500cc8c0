import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { normalizePath } from 'vite'
import { readFacts } from '../inspect.ts'

export const CLIENT_FILES = ['on-init-client', 'on-error-client', 'provider'] as const
export const SERVER_FILES = ['on-init-server', 'on-error-server', 'head-tags', 'body-tags'] as const
const FILES = [...CLIENT_FILES, ...SERVER_FILES]

export type FileName = (typeof FILES)[number]
export type Files = Partial<Record<FileName, string>>

const SOURCE = /^([^.]+)\.(m?[jt]s|[jt]sx)$/

export function lifecycleName(file: string): FileName | undefined {
  const name = SOURCE.exec(file)?.[1]
  return FILES.find((known) => known === name)
}

/** The lifecycle files at the top of a plugin's folder. */
export function findFiles(plugin: string, dir: string, warn: (text: string) => void): Files {
  const files: Files = {}
  const others: string[] = []
  for (const file of readdirSync(dir).toSorted()) {
    const name = lifecycleName(file)
    if (!name) {
      others.push(file)
      continue
    }
    if (files[name]) throw new Error(`The plugin ${plugin} has two ${name} files. Remove one.`)
    const path = (files[name] = normalizePath(join(dir, file)))
    if (readFacts(path)?.exports.includes('default') === false)
      throw new Error(`${file} of the plugin ${plugin} has no default export. Add one.`)
  }

  for (const file of others) {
    const [, name, extension] = SOURCE.exec(file) ?? []
    const meant = name && meantBy(name)
    if (meant && (!files[meant] || name.startsWith('on-')))
      warn(`${file} of the plugin ${plugin} never runs. Did you mean ${meant}.${extension}?`)
  }
  return files
}

/** A plugin may have modules of its own, so only a name that looks like a hook's is taken for a slip. */
function meantBy(name: string): FileName | undefined {
  if (name.startsWith('_')) return undefined
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '')
  const away = (known: string): number => distance(letters(name), letters(known))
  const nearest = FILES.reduce((best, known) => (away(known) < away(best) ? known : best))
  return away(nearest) <= 2 || /^on[-_A-Z]/.test(name) ? nearest : undefined
}

/** Levenshtein's. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < to.length; j++) {
      const replaced = (row[j] as number) + (from[i] === to[j] ? 0 : 1)
      next.push(Math.min(replaced, (row[j + 1] as number) + 1, (next[j] as number) + 1))
    }
    row = next
  }
  return row[to.length] as number
}
