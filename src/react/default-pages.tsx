import type { ReactNode, RefCallback } from 'react'
import type { ErrorProps } from './error-view.tsx'

/** Set by script, since a strict Content Security Policy refuses a `style` attribute in the HTML. */
export function styled(css: string): RefCallback<HTMLElement> {
  return (element) => {
    if (element) element.style.cssText = `font:1rem/1.5 system-ui;${css}`
  }
}

export const PAGE = 'max-width:40rem;margin:4rem auto;padding:1rem'

export function DefaultError({ error, retry }: ErrorProps): ReactNode {
  return (
    <div role="alert" ref={styled(PAGE)}>
      <h1>This page could not be shown</h1>
      {process.env.NODE_ENV === 'production' ? (
        <p>{error.digest ? `Reference: ${error.digest}` : error.message}</p>
      ) : (
        <pre style={{ whiteSpace: 'pre-wrap' }}>
          {error.stack?.includes(error.message) ? error.stack : `${error.message}\n${error.stack}`}
        </pre>
      )}
      <button type="button" onClick={retry}>
        Try again
      </button>
    </div>
  )
}

/** Says why a form was not sent. The page stays as it is, behind it. */
export function Notice({ error }: { error: Error }): ReactNode {
  return (
    <dialog open role="alert" ref={styled('position:fixed;top:1rem;z-index:2147483647')}>
      <p>The server did not confirm your request. {error.message}</p>
      <button
        type="button"
        onClick={({ currentTarget }) => currentTarget.closest('dialog')?.close()}
      >
        Close
      </button>
    </dialog>
  )
}
