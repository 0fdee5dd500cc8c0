'use client'
import type { ReactNode } from 'react'
import { PAGE, styled } from './default-pages.tsx'

export function DefaultNotFound(): ReactNode {
  return (
    <div ref={styled(PAGE)}>
      <h1>404: page not found</h1>
      <p>There is nothing at this address.</p>
    </div>
  )
}
