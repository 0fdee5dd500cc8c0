import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import type { Rendered } from '../protocol/prerendered.ts'

/** Runs the built app once. */
export type Prerender = (outDir: string) => Promise<Rendered>

// The first `Request` loads Node's fetch classes, which takes about as long as starting the thread.
const SCRIPT = `const { parentPort } = process.getBuiltinModule('node:worker_threads')
new Request('http://localhost')
parentPort.once('message', async ({ entry, env }) => {
  for (const name in process.env) delete process.env[name]
  Object.assign(process.env, env)
  const app = await import(entry)
  parentPort.postMessage(await app.prerender())
})`

/**
 * The app runs in a worker, so that a connection that it leaves open cannot keep the build from
 * ending. Start it early, and it gets ready while the bundles are built.
 */
export function startPrerenderWorker(): Prerender {
  const worker = new Worker(SCRIPT, { eval: true })
  // A build that fails never gets to use it.
  worker.unref()

  return async (outDir) => {
    worker.ref()
    const entry = pathToFileURL(join(outDir, 'rsc/index.js')).href
    // A plugin may have changed the variables since the worker copied them.
    worker.postMessage({ entry, env: { ...process.env } })
    try {
      const stopped = once(worker, 'exit').then(() =>
        Promise.reject(new Error('Prerendering ended without a result.')),
      )
      const [rendered] = (await Promise.race([once(worker, 'message'), stopped])) as [Rendered]
      return rendered
    } finally {
      await worker.terminate()
    }
  }
}
