/** What the server entry's `prerender` hands to the build. Bytes are in base64. */
export interface Rendered {
  segments: { key: string; flight: string }[]
  pages: { key: string; id: string; href: string; flight: string; html: string }[]
  /** The 404 document, when everything is prerendered. */
  notFound?: string
}
