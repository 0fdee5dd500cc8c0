'use client'
import type { ReactNode } from 'react'
import { coreOf, type Router } from '../router/router.ts'
import { Connected } from './connected.tsx'

/** The props of `<AppRouter>`. */
export interface AppRouterProps {
  router: Router
  /** Default `<LayoutRouter />`, which shows the current route. */
  children?: ReactNode
}

/** Connects a router to the components below it. */
export function AppRouter({ router, children }: AppRouterProps): ReactNode {
  const core = coreOf(router)
  return (
    <Connected key={core.id} core={core}>
      {children}
    </Connected>
  )
}
