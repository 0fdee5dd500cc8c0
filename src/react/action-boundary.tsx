import { Fragment, type ReactNode } from 'react'
import { type Field, fields, refill } from '../dom/form-contents.ts'
import { isUnanswered } from '../router/actions.ts'
import { Boundary, type Props, type State } from './boundary.tsx'
import { Notice } from './default-pages.tsx'

/** A boundary that leaves the page as it is, under a notice, when an action got no answer. */
export class ActionBoundary extends Boundary {
  // React mounts the children anew after an error, and a form that could not be sent must not lose its contents.
  override getSnapshotBeforeUpdate(_: Props, { caught }: State): Field[] | null {
    const now = this.state.caught
    return now !== caught && isUnanswered(now?.error) ? fields() : null
  }

  override componentDidUpdate(_: Props, __: State, before: Field[] | null): void {
    if (before) refill(before)
  }

  override componentDidCatch(error: unknown): void {
    if (!isUnanswered(error)) super.componentDidCatch(error)
  }

  override render(): ReactNode {
    const error = this.state.caught?.error
    const unanswered = isUnanswered(error)
    // The key keeps the children mounted when the notice goes.
    const content = (
      <Fragment key="content">{unanswered ? this.props.children : super.render()}</Fragment>
    )
    return unanswered ? [<Notice key="notice" error={error} />, content] : content
  }
}
