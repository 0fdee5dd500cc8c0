// @vitest-environment node
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readManifest } from '../../src/build/plugins/manifest.ts'

function manifestOf(text: string) {
  const dir = mkdtempSync(join(tmpdir(), 'manifest-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  writeFileSync(join(dir, 'package.json'), text)
  return readManifest(dir)
}

test.each([
  ['a byte-order mark', '\uFEFF{ "name": "café" }'],
  ['Windows line ends', '{\r\n\t"name": "café"\r\n}\r\n'],
])('a package.json with %s reads as npm reads it', (_, text) => {
  expect(manifestOf(text)).toEqual({ name: 'café' })
})

test('one that npm refuses is refused by name', () => {
  expect(() => manifestOf('{ "name": "a", }')).toThrow(/package\.json is not valid JSON/)
})
