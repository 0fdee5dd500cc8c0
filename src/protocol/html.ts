import type { ReactNode } from 'react'
import type { Output } from './output.ts'

/** HTML for the end of `<head>` and of `<body>`. */
export interface Tags {
  head: string
  body: string
}

export interface HtmlOptions {
  request: Request
  nonce: string | undefined
  /** Stops the render: before the first byte it fails, and after it the browser takes over. */
  signal: AbortSignal
  /** Wait for the whole page before sending any of it. */
  complete: boolean
  /** Reports an error that a client component threw, and returns its digest. */
  onError(error: unknown): string
  /** Called when the body has ended or is cancelled. */
  onEnd(): void
  /** Adds to the document. It is handed `toHtml`, since React DOM cannot run beside Server Components. */
  tags?(toHtml: (node: ReactNode) => string): Promise<Tags>
}

export interface Html {
  /** Missing when the page redirected before its first byte. */
  body?: ReadableStream<Uint8Array> | string
  /** The error or signal that decides the status, if there is one. It carries only a digest in production. */
  error?: unknown
}

/** Turns a document's Flight stream into HTML that carries the stream inline. */
export type RenderHtml = (flight: Output, options: HtmlOptions) => Promise<Html>

/** The global array that inline scripts push the Flight stream to: text, or base64 inside an array. */
export const FLIGHT_GLOBAL = '__flight'
export type InlineChunk = string | [base64: string]

/** Set when the HTML shows a boundary in place of the page, so that there is nothing to hydrate. */
export const FAILED_GLOBAL = '__failed'

export const VIEWPORT = 'width=device-width, initial-scale=1'
