import { hash } from '../protocol/address.ts'
import { MAX_HELD } from '../protocol/query.ts'
import { parseTarget } from '../protocol/url.ts'
import type { Answer } from '../protocol/wire.ts'
import type { Core } from './core.ts'
import { livePlace, placeOf } from './location.ts'
import { begin } from './navigator.ts'
import { onInvalidated, revalidate } from './revalidation.ts'
import { track } from './store.ts'

const UNANSWERED = 'UnansweredActionError'

/** Whether an action was refused or lost on the way, as opposed to throwing when it ran. */
export function isUnanswered(error: unknown): error is Error {
  return error instanceof Error && error.name === UNANSWERED
}

/** Calls a server action. It starts at once, and no navigation cancels it. */
export async function callAction(core: Core, id: string, args: unknown[]): Promise<unknown> {
  const { screen } = core
  const place = livePlace(core)
  const reusable = [...core.onScreen].filter(
    ([, entry]) => entry.address.kind !== 'page' && !entry.spoiled,
  )
  const load = track(core, {
    kind: 'action',
    place,
    nextUrl: place.from,
    kept: screen.kept,
    held: reusable.slice(0, MAX_HELD).map(([key]) => hash(key)),
    action: { id, args },
  })

  let answer: Answer | undefined
  const call = { overtaken: false }
  const calls = (core.actions ??= new Set()).add(call)
  try {
    answer = await load.answer
  } catch (error) {
    // An action that ends in a redirect loop has still changed data.
    revalidate(core)
    throw Object.assign(
      new Error(error instanceof Error ? error.message : String(error), { cause: error }),
      { name: UNANSWERED },
    )
  } finally {
    calls.delete(call)
  }
  if (!answer) throw new Error('This router cannot call server actions.')

  const { url, tree, invalidated = [] } = answer
  if (invalidated.length > 0)
    onInvalidated(
      core,
      invalidated.some(({ path, tag }) => !path && !tag),
    )
  const { active } = core
  const stayed = !call.overtaken && (!active || active.committed || active.kind === 'refresh')

  if (url !== undefined && stayed) {
    const target = parseTarget(url, screen.url)
    const next = placeOf(core, target)
    // Blockers are not asked: the form that they protect has just been saved.
    if (next)
      begin(core, {
        kind: 'push',
        url: target,
        place: next,
        nextUrl: place.from,
        load: tree && load,
      })
    else core.history.leave(target, false)
  } else revalidate(core, stayed && url === undefined && tree ? load : undefined)

  // An action that redirects has no result. `useActionState` passes the state before the form's
  // data, and a form that stays on screen needs a state of that shape back.
  if (!answer.result) return args.at(-1) instanceof FormData ? args.at(-2) : undefined
  return answer.result
}
