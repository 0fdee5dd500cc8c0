// Every Flight body ends with one of these rows: a hint of a kind that React ignores. A body
// without one was cut, even if its connection closed cleanly.

/** Nothing threw while the response rendered, so its segments may be cached. */
export const CLEAN_END = ':H!0\n'
export const FAILED_END = ':H!1\n'
export const END_LENGTH = 5
