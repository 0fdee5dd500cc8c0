// Measures what the router adds to the JavaScript that a first page loads, and fails over the budget.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { chromium } from '@playwright/test'
import { globSync } from 'tinyglobby'
import { startServer, viteBuild } from '../lib/app-process.js'
import { chromiumLaunchOptions } from '../lib/chromium.js'
import { copyApp, scratchPath } from '../lib/scratch.js'

const budget = 12_000

/**
 * The floor has one page, so it loads every script that it builds.
 * @param {string} dir
 */
async function builtScripts(dir) {
  const files = globSync('dist/client/**/*.js', { cwd: dir, absolute: true })
  return files.map((file) => readFileSync(file))
}

/**
 * Asks a browser, which also sees the chunks that are imported during hydration.
 * @param {string} dir
 */
async function loadedScripts(dir) {
  const server = await startServer(dir)
  const browser = await chromium.launch(await chromiumLaunchOptions())
  try {
    const page = await browser.newPage()
    /** @type {Map<string, import('@playwright/test').Response>} */
    const scripts = new Map()
    page.on('response', (response) => {
      if (response.request().resourceType() === 'script') scripts.set(response.url(), response)
    })
    const document = await page.goto(server.url, { waitUntil: 'networkidle' })
    const errors = await page.pageErrors()
    if (!document?.ok() || errors.length > 0) {
      throw new Error(`The first page failed to load:\n${errors.join('\n')}\n${server.output()}`)
    }
    return await Promise.all([...scripts.values()].map((response) => response.body()))
  } finally {
    await browser.close()
    await server.stop()
  }
}

/**
 * @param {string} app
 * @param {(dir: string) => Promise<Buffer[]>} scriptsOf
 */
async function measure(app, scriptsOf) {
  const source = join(import.meta.dirname, app)
  const dir = scratchPath(source, `${process.pid}`)
  try {
    copyApp(source, dir)
    await viteBuild(dir)
    const scripts = await scriptsOf(dir)
    const bytes = scripts.reduce((sum, script) => sum + gzipSync(script, { level: 6 }).length, 0)
    console.log(`${app}: ${bytes} B gzip in ${scripts.length} script(s)`)
    return bytes
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}

const floor = await measure('floor', builtScripts)
const added = (await measure('router', loadedScripts)) - floor
if (added <= 0) throw new Error('The router app loaded no more than the floor: it did not hydrate.')

console.log(`The router adds ${added} B. Its budget is ${budget} B.`)
if (added > budget) {
  console.error(`Failed: it is ${added - budget} B over.`)
  process.exitCode = 1
}
