import type { CDPSession } from 'playwright-core'
import { type Site, visit } from '../../browser/visit.ts'
import type { Phase } from '../phase.ts'
import type { Recorder } from '../results.ts'

const ROUNDS = 4
const PAGES = { many: '2,000 links', plain: '5 links' }

/** Main-thread time from click to network idle, by the thread's clock, so other load matters little. */
export const cpu: Phase = async (each) => {
  for (let round = 1; round <= ROUNDS; round++) await each(`round ${round}/${ROUNDS}`, navigate)
}

async function navigate(site: Site, record: Recorder): Promise<void> {
  for (const [kind, label] of Object.entries(PAGES)) {
    await visit(site, { path: `/shop/${kind}/1` }, async ({ page, click }) => {
      const cdp = await page.context().newCDPSession(page)
      await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
      for (let n = 2; n < 9; n++) {
        const before = await busyMs(cdp)
        await click(`link-${kind}-${n}`, `${kind}-${n}`)
        const after = await busyMs(cdp)
        record(`nav with ${label}: script ms`, after.script - before.script)
        record(`nav with ${label}: all main-thread ms`, after.all - before.all)
      }
    })
  }
}

async function busyMs(cdp: CDPSession): Promise<{ script: number; all: number }> {
  const { metrics } = await cdp.send('Performance.getMetrics')
  const read = (wanted: string): number =>
    (metrics.find(({ name }) => name === wanted)?.value ?? NaN) * 1000
  return { script: read('ScriptDuration'), all: read('TaskDuration') }
}
