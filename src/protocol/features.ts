// In the builds for the browser and for HTML, the Vite plugin replaces this module with what the app
// really uses, and the bundler then drops the code behind each false. Everywhere else all are true.
// Code that only an export leads to needs no flag: the bundler drops it with the export.

export const USES_ACTIONS: boolean = true
/** `basePath` or `trailingSlash`. */
export const USES_BASE: boolean = true
/** A router that does not start from a document. */
export const USES_CREATE_ROUTER: boolean = true
export const USES_KEEP_ALIVE: boolean = true
/** `useLinkStatus`. */
export const USES_LINK_STATUS: boolean = true
export const USES_LOCALES: boolean = true
/** A hook that reads the path, the query or the params. */
export const USES_LOCATION: boolean = true
export const USES_METADATA: boolean = true
/** `useSelectedLayoutSegment` or `useSelectedLayoutSegments`. */
export const USES_SELECTION: boolean = true
/** `redirect`, `permanentRedirect` or `notFound`. */
export const USES_SIGNALS: boolean = true
/** Parallel or intercepting routes. */
export const USES_SLOTS: boolean = true
export const USES_VIEW_TRANSITIONS: boolean = true
