const ESCAPES: Record<string, string> = {
  '\\': '\\\\',
  "'": "\\'",
  '\n': '\\n',
  '\r': '\\r',
  '\0': '\\x00',
  '<': '\\x3c',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
}

/**
 * The one escaper for everything inlined in a script: the result cannot end it or open a comment.
 * It uses single quotes, since Flight is full of double ones.
 */
export function scriptLiteral(text: string): string {
  // oxlint-disable-next-line no-control-regex
  return `'${text.replace(/[\\'\n\r\0<\u2028\u2029]/g, (character) => ESCAPES[character] as string)}'`
}

/** A nonce is base64, and needs no escaping. */
export function script(code: string, nonce: string | undefined): string {
  return `<script${nonce ? ` nonce="${nonce}"` : ''}>${code}</script>`
}
