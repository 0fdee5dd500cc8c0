import { Component, type ReactNode } from 'react'
import { USES_SIGNALS } from '../protocol/features.ts'
import { asRedirect, isNotFound } from '../protocol/signals.ts'
import type { Core } from '../router/core.ts'
import { reload } from '../router/revalidation.ts'
import type { ScreenNode } from '../router/screen.ts'
import { reportCaught } from '../router/settle.ts'
import type { Host } from './context.ts'
import { DefaultNotFound } from './default-not-found.tsx'
import { DefaultError } from './default-pages.tsx'
import { ErrorContext, type ErrorProps } from './error-view.tsx'

export interface Props {
  node: ScreenNode
  host: Host
  children: ReactNode
}

export interface State {
  node: ScreenNode
  caught: { error: unknown } | undefined
}

/** Catches what a segment throws, until a navigation or a refresh gives it a new node. */
export class Boundary extends Component<Props, State> {
  override state: State = { node: this.props.node, caught: undefined }

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { caught: { error } }
  }

  static getDerivedStateFromProps({ node }: Props, state: State): State | null {
    return node === state.node ? null : { node, caught: undefined }
  }

  override componentDidCatch(error: unknown): void {
    const { node, host } = this.props
    const { core } = host
    reportCaught(core, node, error)
    if (USES_SIGNALS && asRedirect(error)) return
    if (wasInterrupted(this.props)) {
      // The unload may come to nothing, as with a download. If this try fails too, the error shows.
      void reload(core).committed.then(() => {
        host.page!.interrupted = undefined
        this.forceUpdate()
      })
    } else if (USES_SIGNALS && isNotFound(error)) host.page?.notFound?.(node)
    // After a deploy, this tab's code is gone from the server. A document brings the new build's.
    else if (isMissingChunk(error) && core.screen.navigation && navigator.onLine)
      core.history.leave(core.screen.url, true)
  }

  override render(): ReactNode {
    const { node, host, children } = this.props
    const { caught } = this.state
    if (!caught) return children
    if (wasInterrupted(this.props)) return node.fallback?.segment.node as ReactNode
    const view = failureView(node, caught.error, host.core)
    if (view === undefined) throw caught.error
    return view
  }
}

/** What to show in place of a node that threw. Undefined if a boundary further up is to answer. */
export function failureView(node: ScreenNode, error: unknown, core: Core): ReactNode | undefined {
  const { own, nearest, fallback, entry } = node
  if (USES_SIGNALS && asRedirect(error)) return (fallback?.segment.node as ReactNode) ?? null

  let view: ReactNode
  if (USES_SIGNALS && isNotFound(error)) {
    if (nearest['not-found'] && !own['not-found']) return undefined
    view = (own['not-found']?.segment.node as ReactNode) ?? <DefaultNotFound />
  } else {
    // A broken connection is no fault of the layouts, so they all stay.
    const cut = entry?.spoiled === 'cut'
    const page = own.error ?? (cut ? nearest.error : undefined) ?? own['global-error']
    if (!page && !cut && (nearest.error ?? nearest['global-error'])) return undefined
    const props: ErrorProps = {
      error: error instanceof Error ? error : new Error(String(error)),
      // A browser remembers that an import failed for as long as the document lives.
      retry() {
        if (isMissingChunk(error) && core.history.ownsDocument) location.reload()
        else reload(core)
      },
    }
    view = (
      <ErrorContext value={props}>
        {(page?.segment.node as ReactNode) ?? <DefaultError {...props} />}
      </ErrorContext>
    )
    if (page) return view
  }

  const isDocument = core.build && node.instance === core.screen.root?.instance
  return isDocument ? (
    <html lang="en">
      <body>{view}</body>
    </html>
  ) : (
    view
  )
}

function wasInterrupted({ node, host: { page, core } }: Props): boolean {
  const { navigation } = core.screen
  return node.entry?.spoiled === 'cut' && !!navigation && navigation === page?.interrupted
}

function isMissingChunk(error: unknown): boolean {
  return /dynamically imported module|Importing a module script|Unable to preload|ChunkLoadError/.test(
    String(error),
  )
}
