// Runs a script on Node 24 or later, which Waku and React Router need: this Node, or conda-forge's.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const prefix = fileURLToPath(new URL('../node_modules/.cache/node-24', import.meta.url))

/** @returns {string} */
function findNode() {
  if (parseInt(process.versions.node) >= 24) return process.execPath
  const node = join(prefix, 'bin/node')
  if (existsSync(node)) return node
  const args = ['create', '--yes', '--quiet', '--override-channels', '--channel=conda-forge']
  const { status } = spawnSync('micromamba', [...args, `--prefix=${prefix}`, 'nodejs=24'], {
    stdio: 'inherit',
  })
  if (status === 0) return node
  console.error(
    `The benchmark needs Node 24, and this is ${process.version}. ` +
      'Switch to Node 24, or put on PATH a micromamba that can install it from conda-forge.',
  )
  return process.exit(1)
}

process.exitCode = spawnSync(findNode(), process.argv.slice(2), { stdio: 'inherit' }).status ?? 1
