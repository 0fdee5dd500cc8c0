import { minify } from 'vite'

/**
 * Properties that never leave the router's own code in a browser, most used first. None may be on
 * the wire, in `history.state`, in the public API, or a name that this package uses on a DOM or
 * React object. Ports count as private, since an app with a router of its own is left alone.
 */
export const PRIVATE_NAMES: string[] = `
  screen entry root address active history onScreen reused site core nextUrl kept answer
  shownEntry spoilers held view page urgent parts instance redirects retries moved waiting loads
  cache renderer info depth inShell order events route routes byPath patterns pick shown before
  own nearest previous onLeave leave ownsDocument resolveLoaded resolveCommitted handle announced
  fetchedAt missing due interrupted listeners navigations prefetches unanswered inFlight inView
  scheduled started flushing controller gate onMove onReturn holdMove refocus detach onVisible
  throwers viewport intent markChanged markTarget deferred beforeCommit afterCommit changed binding
  setView eager steps persist transport onProgress background listen clock queue point timer
  enter move watch save connect limit revived forgotten alive blockers overtaken format after base onStart beforeJump hold
`
  .trim()
  .split(/\s+/)

// The commonest in minified code come first, for gzip. `v` is the version of a history entry.
const LETTERS = 'etnriaoslcudfpmhgybxwkjqzSECTPMORADILNFUHBVWKGJQXYZ'

const mangleProps = {
  include: new RegExp(`^(${PRIVATE_NAMES.join('|')})$`),
  cache: Object.fromEntries(
    PRIVATE_NAMES.map((name, index) => [
      name,
      'e'.repeat(index / LETTERS.length) + LETTERS[index % LETTERS.length],
    ]),
  ),
}

/** Shortens those names in one module of this package, which a minifier cannot know to be safe. */
export function shortenNames(
  code: string,
  id: string,
  sourcemap?: boolean,
): ReturnType<typeof minify> {
  const codegen = { removeWhitespace: false }
  return minify(id, code, {
    compress: false,
    mangle: false,
    mangleProps,
    codegen,
    sourcemap,
  })
}
