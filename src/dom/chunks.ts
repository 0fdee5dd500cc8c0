/**
 * Makes the function with which React's Flight client loads a client component's files: its module,
 * then what that imports, one URL a line.
 */
export function chunkLoader(load: (url: string) => unknown): (urls: string) => Promise<unknown> {
  const links = new Map<string, Promise<unknown>>()

  /** A component must not show before its styles. Scripts only need to start together. */
  async function link(href: string): Promise<unknown> {
    const rel = href.endsWith('.css') ? 'stylesheet' : 'modulepreload'
    if (document.querySelector(`link[rel=${rel}][href="${href}"]`)) return links.get(href)
    const element = Object.assign(document.createElement('link'), { rel, href, crossOrigin: '' })
    document.head.append(element)
    if (rel === 'modulepreload') return undefined
    const loaded = new Promise((resolve, reject) => {
      element.onload = resolve
      element.onerror = () => reject(new Error(`Unable to preload ${href}`))
    })
    links.set(href, loaded)
    return loaded
  }

  return async (list) => {
    const urls = list.split('\n')
    await Promise.all(urls.map(link))
    return load(urls[0] as string)
  }
}
