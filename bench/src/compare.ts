import { join } from 'node:path'
import { launchChromium } from './browser/launch.ts'
import type { Site } from './browser/visit.ts'
import { build } from './compare/build.ts'
import { type Contender, CONTENDERS } from './compare/contenders.ts'
import { bytes } from './compare/phases/bytes.ts'
import { cpu } from './compare/phases/cpu.ts'
import { FIRST_READING, heap } from './compare/phases/heap.ts'
import { throughput } from './compare/phases/throughput.ts'
import { timing } from './compare/phases/timing.ts'
import { writeReport } from './compare/report.ts'
import { type Recorder, Results } from './compare/results.ts'
import { setUp } from './compare/setup.ts'
import { takeTurns } from './compare/turns.ts'
import { conditions } from './lib/conditions.ts'
import { count, FOLDERS, readFlags, someOf } from './lib/flags.ts'
import { progress } from './lib/progress.ts'
import { replace } from './workspace/files.ts'
import { installedVersions } from './workspace/packages.ts'
import { startServer } from './workspace/server.ts'

const PHASES = { bytes, timing, cpu, heap, throughput }

const flags = readFlags({
  ...FOLDERS,
  contenders: someOf(CONTENDERS.map(({ name }) => name)),
  phases: someOf(Object.keys(PHASES) as (keyof typeof PHASES)[]),
  rounds: count(15),
  builds: count(7),
  rtt: count(100, 0),
  slice: count(400),
  navigations: count(500, FIRST_READING + 1),
  parallel: count(5),
})

const results = new Results()
const chromium = await launchChromium()
const versions = [`Chromium ${chromium.browser.version()}`]
const sites: Site[] = []

async function prepare(
  step: string,
  act: (dir: string, contender: Contender, record: Recorder) => Promise<void>,
): Promise<void> {
  for (const contender of CONTENDERS.filter(({ name }) => flags.contenders.includes(name))) {
    await results.attempt(step, contender.name, (record) => {
      progress(`${step}: ${contender.name}`)
      return act(join(flags.work, contender.name), contender, record)
    })
  }
}

await prepare('setup', async (dir, contender) => {
  await setUp(flags.work, contender)
  versions.push(...installedVersions(dir))
})
for (let round = 0; round < flags.builds; round++) await prepare('build', build)
await prepare('serve', async (dir, { name, start }) => {
  const { url } = await startServer(dir, start.split(' '))
  sites.push({ name, url, chromium })
})

for (const phase of flags.phases) await PHASES[phase](takeTurns(phase, sites, results), flags)

replace(flags.work, 'samples.json', JSON.stringify(results))
writeReport(flags.out, flags.contenders, results, conditions('npm start', flags, versions))
await chromium.browser.close()
// Exiting stops the servers.
process.exit()
