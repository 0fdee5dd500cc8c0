import { asRedirect, notFoundSignal, rejected } from '../../protocol/signals.ts'
import { decode } from '../../protocol/url.ts'
import type { Answer } from '../../protocol/wire.ts'
import type { Resolution } from '../../render/resolve.ts'
import { answerDocument } from '../document.ts'
import type { Exchange } from '../exchange.ts'
import { flightResponse } from '../flight-stream.ts'
import { resolve } from '../guards.ts'
import { HttpError, within } from '../limits.ts'
import { followRedirect, redirectOf } from '../navigation.ts'
import { nextUrlOf } from '../parse-request.ts'
import { renderPage } from '../render-route.tsx'
import { passOn, redirectTo } from '../respond.ts'
import { checkCaller, findAction, formActionIds, readBody } from './checks.ts'

type Outcome = PromiseSettledResult<unknown>

/** Answers an action that the router called: its result, and the segments that it made stale. */
export async function answerAction(exchange: Exchange, header: string): Promise<Response> {
  const { app, place } = exchange
  checkCaller(exchange)
  const action = await findAction(exchange, decode(header))
  const body = await readBody(exchange)

  const before = await resolve(exchange, place, nextUrlOf(exchange), 'POST')
  if (!admits(before)) return turnAway(exchange, before)

  const temporaryReferences = app.flight.createTemporaryReferenceSet?.()
  const args = await decoded(() => app.flight.decodeReply?.(body, { temporaryReferences }))
  if (!Array.isArray(args)) throw malformed()
  const outcome = await run(exchange, () => action(...args))

  const { invalidated } = exchange
  const redirect = outcome.status === 'rejected' ? asRedirect(outcome.reason) : undefined
  let answer: Answer = {}
  if (redirect) answer = await followRedirect(exchange, app.site.href(redirect.href))
  else {
    if (invalidated.length > 0) answer = await renderStale(exchange)
    answer.result = settled(outcome)
  }
  return flightResponse(
    exchange,
    invalidated.length > 0 ? { ...answer, invalidated } : answer,
    temporaryReferences,
  )
}

/** Answers a form that was posted without JavaScript, with a document. */
export async function answerFormPost(
  exchange: Exchange,
  before: Exclude<Resolution, { type: 'handler' }>,
): Promise<Response> {
  const { app, place } = exchange
  if (!admits(before)) return answerDocument(exchange, before, {})
  const form = (await readBody(exchange)) as FormData
  const ids = formActionIds(form)
  if (ids.length === 0) {
    if (before.type === 'page' && before.refusal) return answerDocument(exchange, before)
    throw new HttpError(405, 'This page takes a POST only from a form with a server action.', {
      allow: 'GET, HEAD',
    })
  }
  for (const id of new Set(ids)) await findAction(exchange, id)
  const action = await decoded(() => app.flight.decodeAction?.(form))
  if (!action) throw malformed()
  const outcome = await run(exchange, action)

  const redirect = outcome.status === 'rejected' ? asRedirect(outcome.reason) : undefined
  if (redirect) return redirectTo(exchange, redirect.href, 303)
  const posted =
    outcome.status === 'rejected'
      ? { failure: { error: outcome.reason } }
      : { formState: await app.flight.decodeFormState?.(outcome.value, form) }
  return answerDocument(exchange, (await resolve(exchange, place)) as typeof before, posted)
}

/** A layout's form works on the 404 page too, but nothing runs where a guard has said no. */
function admits(resolution: Resolution): boolean {
  return resolution.type === 'page' && (!resolution.refusal || !!resolution.refusal.unmatched)
}

async function turnAway(exchange: Exchange, resolution: Resolution): Promise<Response> {
  const href = redirectOf(exchange, resolution)
  if (href !== undefined) return flightResponse(exchange, await followRedirect(exchange, href))
  if (resolution.type === 'response') return passOn(exchange, resolution.response)
  if (resolution.type !== 'page') throw new HttpError(404, 'An action must be posted to a page.')
  const reason = resolution.refusal?.status === 404 ? notFoundSignal() : resolution.refusal?.error
  return flightResponse(exchange, { result: rejected(reason) })
}

async function run(exchange: Exchange, action: () => unknown): Promise<Outcome> {
  const cookieCount = (): number =>
    (exchange.responseHeaders?.getSetCookie().length ?? 0) - (exchange.taggedCookies ?? 0)
  const cookiesBefore = cookieCount()
  exchange.phase = 'action'
  const running = Promise.allSettled([new Promise((settle) => settle(action()))])
  const [outcome] = await within(exchange.app.limits, 'handlerTime', 'The action', running)
  // Any segment may have read a cookie that has no tag.
  if (cookieCount() > cookiesBefore) exchange.invalidated.splice(0, Infinity, {})
  return outcome
}

/** The guards run again first: the action may have changed who the user is, or what they may see. */
async function renderStale(exchange: Exchange): Promise<Answer> {
  const after = await resolve(exchange, exchange.place, nextUrlOf(exchange))
  if (after.type === 'page')
    return renderPage(exchange, after, after.refusal ? 'missing' : 'invalidated')
  const href = redirectOf(exchange, after)
  return href === undefined ? {} : followRedirect(exchange, href)
}

function settled(outcome: Outcome): Promise<unknown> {
  return outcome.status === 'fulfilled' ? Promise.resolve(outcome.value) : rejected(outcome.reason)
}

async function decoded<Value>(
  work: () => PromiseLike<Value> | null | undefined,
): Promise<Value | null | undefined> {
  try {
    return await work()
  } catch {
    throw malformed()
  }
}

function malformed(): HttpError {
  return new HttpError(400, "The action's arguments could not be decoded.")
}
