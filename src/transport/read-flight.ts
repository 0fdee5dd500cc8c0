import { CLEAN_END, END_LENGTH, FAILED_END } from '../protocol/trailer.ts'
import type { Reply } from '../router/ports.ts'

/** Passes a Flight body on to `decode`, and reports how much of it came and how it ended. */
export async function readFlight<Root>(
  body: ReadableStream<Uint8Array>,
  decode: (stream: ReadableStream<Uint8Array>) => PromiseLike<unknown>,
  onChunk?: () => void,
): Promise<{ answer: Root; done: Reply['done'] }> {
  let controller!: ReadableStreamDefaultController<Uint8Array>
  const stream = new ReadableStream<Uint8Array>({ start: (given) => void (controller = given) })

  async function pump(): Reply['done'] {
    const reader = body.getReader()
    let bytes = 0
    let tail = ''
    try {
      for (let chunk; !(chunk = await reader.read()).done;) {
        bytes += chunk.value.length
        tail = (tail + String.fromCharCode(...chunk.value.subarray(-END_LENGTH))).slice(-END_LENGTH)
        controller.enqueue(chunk.value)
        onChunk?.()
      }
      if (tail !== CLEAN_END && tail !== FAILED_END)
        throw new Error('The connection closed before the page had arrived.')
      controller.close()
      return { bytes, end: tail === CLEAN_END ? 'clean' : 'failed' }
    } catch (error) {
      controller.error(error)
      onChunk?.()
      return { bytes, end: 'cut' }
    }
  }

  const done = pump()
  return { answer: (await decode(stream)) as Root, done }
}
