'use client'
import { type ReactNode, useContext } from 'react'
import { optionalContext } from './context.ts'

export type Inserter = (document: { nonce: string | undefined }) => ReactNode

/** Provided only while the server renders a document. */
export const InsertersContext = optionalContext<Set<Inserter>>()

/**
 * Adds HTML to a document as it streams, for CSS-in-JS. `insert` runs before each flush, so it
 * should return only what is new. In the browser it never runs.
 */
export function useServerInsertedHTML(insert: Inserter): void {
  useContext(InsertersContext)?.add(insert)
}
