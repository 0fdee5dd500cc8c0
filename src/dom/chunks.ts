/**
 * Makes the function with which React's Flight client loads a client component's files: its module,
 * then what that imports, one URL a line.
 */
export function chunkLoader(load: (url: string) => unknown): (urls: string) => Promise<unknown> {
  const links: Record<string, Promise<unknown>> = {}

  /** A component must not show before its styles. Scripts only need to start together. */
  function link(href: string): Promise<unknown> {
    return new Promise((onload, reject) => {
      const isStyle = href.endsWith('.css')
      const rel = isStyle ? 'stylesheet' : 'modulepreload'
      const onerror = (): void => reject(new Error(`Unable to preload ${href}`))
      if (document.querySelector(`link[rel=${rel}][href="${href}"]`)) return onload(href)
      const nonce = document.querySelector<HTMLElement>('[nonce]')?.nonce ?? ''
      const attributes = { rel, href, nonce, crossOrigin: '', onload, onerror }
      document.head.append(Object.assign(document.createElement('link'), attributes))
      if (!isStyle) onload(href)
    })
  }

  return async (list) => {
    const urls = list.split('\n')
    await Promise.all(urls.map((href) => (links[href] ??= link(href))))
    return load(urls[0] as string)
  }
}
