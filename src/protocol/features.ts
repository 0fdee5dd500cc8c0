// The Vite plugin replaces this module in the browser's build with what the app really uses, and the
// bundler then drops the code behind each false. Everywhere else all are true.

export const USES_ACTIONS: boolean = true
export const USES_KEEP_ALIVE: boolean = true
export const USES_LOCALES: boolean = true
export const USES_METADATA: boolean = true
/** `useParams`. */
export const USES_PARAMS: boolean = true
/** `useSelectedLayoutSegment` or `useSelectedLayoutSegments`. */
export const USES_SELECTION: boolean = true
/** Parallel or intercepting routes. */
export const USES_SLOTS: boolean = true
