'use client'
import type { ComponentType, ReactNode } from 'react'
import { optionalContext, useRequired } from './context.ts'

/** The props of an `error` or `global-error` file. */
export interface ErrorProps {
  /** From a production server it has only a `digest`, which the server's log has too. */
  error: Error & { digest?: string }
  /** Fetches the failed segments again. */
  retry: () => void
}

export const ErrorContext = optionalContext<ErrorProps>()

/** An error file is rendered ahead of any error, so its props reach it through the boundary. */
export function ErrorView({
  component: View,
}: {
  component: ComponentType<ErrorProps>
}): ReactNode {
  return <View {...useRequired(ErrorContext)} />
}
