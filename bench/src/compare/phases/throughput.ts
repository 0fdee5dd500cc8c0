import { Agent } from 'node:http'
import { type Site, visit } from '../../browser/visit.ts'
import { isData, rawBytes } from '../../network/exchange.ts'
import { documentRequest, type Get, get } from '../../network/get.ts'
import type { Phase } from '../phase.ts'

type Job = [metric: string, request: Get]

/** A shared machine's speed drifts within seconds, so many short slices compare better than a few long ones. */
const SLICES = 15
const WARM_UP_SLICES = 5
const CONNECTIONS = 8
const MAX_REQUESTS = 100_000

/** Replays the request that the router itself sent, in interleaved slices after a warm-up. */
export const throughput: Phase = async (each, { slice }) => {
  const jobs = new Map<Site, Job[]>()
  await each('capture', async (site) => jobs.set(site, await capture(site)))
  await each('warm-up', async (site) => {
    for (const [, request] of jobs.get(site) ?? [])
      await load(site, request, WARM_UP_SLICES * slice)
  })
  for (let n = 1; n <= SLICES; n++) {
    await each(`slice ${n}/${SLICES}`, async (site, record) => {
      for (const [metric, request] of jobs.get(site) ?? [])
        record(metric, await load(site, request, slice))
    })
  }
}

function capture(site: Site): Promise<Job[]> {
  return visit(site, { path: '/docs/a' }, async ({ proxy, click }) => {
    const jobs: Job[] = []
    for (const name of ['b', 'live']) {
      proxy.take()
      await click(`link-docs-${name}`, `docs-${name}`)
      const [flight] = proxy
        .take()
        .filter((exchange) => isData(exchange) && exchange.path.includes(`docs/${name}`))
        .sort((a, b) => rawBytes(b) - rawBytes(a))
      if (flight) jobs.push([`/docs/${name} Flight req/s`, flight])
      jobs.push([`/docs/${name} HTML req/s`, documentRequest(`/docs/${name}`)])
    }
    return jobs
  })
}

/** Requests a second. */
async function load({ url }: Site, request: Get, ms: number): Promise<number> {
  const agent = new Agent({ keepAlive: true })
  const started = performance.now()
  let done = 0
  async function connection(): Promise<void> {
    for (; performance.now() - started < ms && done < MAX_REQUESTS; done++)
      await get(url, request, agent)
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection)).finally(() => agent.destroy())
  return done / ((performance.now() - started) / 1000)
}
