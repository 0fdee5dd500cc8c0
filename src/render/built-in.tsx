import type { ReactNode } from 'react'
import { notFound } from '../protocol/signals.ts'
import { DefaultNotFound } from '../react/default-not-found.tsx'
import { BUILT_IN } from '../routes/build-tree.ts'
import type { RouteModule } from '../routes/table.ts'

export interface BuiltInOptions {
  /** The root layout has to render `<html>`. */
  document: boolean
  /** What the built-in page throws. */
  error?: unknown
}

/** What stands in for a file that a route needs and the app does not have. */
export function builtInModule(
  id: string,
  { document, error }: BuiltInOptions,
  lang = 'en',
): RouteModule {
  if (id === `${BUILT_IN}layout`)
    return {
      default: document
        ? (props: { children: ReactNode }) => <DefaultDocument {...props} lang={lang} />
        : PassThrough,
    }
  if (id === `${BUILT_IN}not-found`)
    return { default: DefaultNotFound, metadata: { title: 'Page not found' } }
  if (id === `${BUILT_IN}page`) {
    return {
      default(): never {
        throw error
      },
    }
  }
  // A named slot with no `default` is empty. Without `children` there is no page.
  return { default: /(^|\/)@[^/]+\/default$/.test(id) ? () => null : notFound }
}

function DefaultDocument({ children, lang }: { children: ReactNode; lang: string }): ReactNode {
  return (
    <html lang={lang}>
      <body>{children}</body>
    </html>
  )
}

function PassThrough({ children }: { children: ReactNode }): ReactNode {
  return children
}
