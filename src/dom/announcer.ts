/** A live region. It has to be in the document before its text changes, or nothing is read. */
export function createAnnouncer(): HTMLElement {
  const region = document.createElement('div')
  region.setAttribute('aria-live', 'polite')
  region.setAttribute('aria-atomic', 'true')
  region.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)'
  document.body.append(region)
  return region
}
