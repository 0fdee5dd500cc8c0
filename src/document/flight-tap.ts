import type { Output } from '../protocol/output.ts'

/** A Flight render with two readers: the HTML renderer, and the scripts that inline it. */
export interface FlightTap {
  stream: ReadableStream<Uint8Array>
  /** What has arrived and is not inlined yet. */
  pending: Uint8Array[]
  done: boolean
  /** Called after each change. */
  onChange?: () => void
  cancel(): void
}

export function tapFlight(flight: Output): FlightTap {
  let decoder!: ReadableStreamDefaultController<Uint8Array>
  const tap: FlightTap = {
    stream: new ReadableStream({ start: (controller) => void (decoder = controller) }),
    pending: [],
    done: false,
    cancel: () => flight.abort(),
  }

  async function pump(): Promise<void> {
    while (!tap.done) {
      try {
        const { bytes, last } = await flight.next()
        tap.pending.push(bytes)
        decoder.enqueue(bytes)
        if ((tap.done = last)) decoder.close()
      } catch (error) {
        tap.done = true
        decoder.error(error)
      }
      tap.onChange?.()
    }
  }

  void pump()
  return tap
}
