/** Moves focus to a segment, so that Tab continues from there. `before` had it when the commit began. */
export function focusSegment(elements: Element[], before: Element | null): void {
  const active = document.activeElement
  if (active && active !== document.body && (active !== before || isTyping(active))) return
  const element = elements.find(
    (candidate) => candidate !== document.body && candidate.getClientRects().length > 0,
  )
  if (!(element instanceof HTMLElement)) return
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true })
  }
  element.focus({ preventScroll: true, focusVisible: element.tabIndex >= 0 } as FocusOptions)
}

function isTyping(element: Element): boolean {
  return element.matches(':read-write,select,[type=checkbox],[type=radio],[type=range]')
}
