export { type CookieOptions, type Cookies, cookies } from './http/cookies.ts'
export { createHandler } from './http/handler.ts'
export type { ErrorInfo, FlightServer, HandlerOptions } from './http/options.ts'
export {
  headers,
  invalidate,
  locale,
  nonce,
  type RequestValue,
  requestValue,
  responseHeaders,
} from './http/request-api.ts'
export type { RouteHandler } from './http/route-handler.ts'
export type { Limits } from './protocol/limits.ts'
