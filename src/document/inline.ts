import { concat, toBase64 } from '../protocol/bytes.ts'
import { FLIGHT_GLOBAL } from '../protocol/html.ts'
import type { Burst, Output } from '../protocol/output.ts'
import { script, scriptLiteral } from './escape.ts'
import type { FlightTap } from './flight-tap.ts'

const CLOSING = '</body></html>'
const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export interface InlineOptions {
  nonce: string | undefined
  /** Rewrites the first burst of HTML. What it throws comes before the first byte. */
  completeShell(html: string): string
  /** HTML to go ahead of each later burst. */
  beforeBurst(): string
  onCancel(): void
  onEnd(): void
}

/** Weaves the Flight stream into the HTML, between React's bursts: only there is no tag open. */
export async function inlineFlight(
  html: Output,
  tap: FlightTap,
  options: InlineOptions,
): Promise<ReadableStream<Uint8Array> | string> {
  let htmlDone = false
  const finished = (): boolean => htmlDone && tap.done

  function textOf({ bytes, last }: Burst): string {
    const text = decoder.decode(bytes)
    htmlDone = last
    return last && text.endsWith(CLOSING) ? text.slice(0, -CLOSING.length) : text
  }

  function withFlight(text: string): string {
    const flight = tap.pending.length > 0 ? flightScript(tap.pending.splice(0), options.nonce) : ''
    return text + flight + (finished() ? CLOSING : '')
  }

  const shell = withFlight(options.completeShell(textOf(await html.next())))
  if (finished()) {
    options.onEnd()
    return shell
  }

  let open = true
  function end(): void {
    open = false
    options.onEnd()
  }
  return new ReadableStream<Uint8Array>({
    start(stream) {
      function send(text: string): void {
        if (!open) return
        if (text) stream.enqueue(encoder.encode(text))
        if (!finished()) return
        stream.close()
        end()
      }
      async function pump(): Promise<void> {
        while (!htmlDone) {
          const text = textOf(await html.next())
          if (open) send(withFlight(text && options.beforeBurst() + text))
        }
      }

      send(shell)
      tap.onChange = () => send(withFlight(''))
      pump().catch((error: unknown) => {
        stream.error(error)
        options.onCancel()
        end()
      })
    },
    cancel() {
      options.onCancel()
      end()
    },
  })
}

function flightScript(chunks: Uint8Array[], nonce: string | undefined): string {
  return script(`(self.${FLIGHT_GLOBAL}||=[]).push(${inlineChunk(concat(chunks))})`, nonce)
}

/** The code of an `InlineChunk`. */
function inlineChunk(bytes: Uint8Array): string {
  try {
    return scriptLiteral(strictDecoder.decode(bytes))
  } catch {
    // Binary data.
    return `[${scriptLiteral(toBase64(bytes))}]`
  }
}
