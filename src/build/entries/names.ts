// The three entries do what an app with another bundler does through the public API. They reach
// behind it for prerendering and plugins, and to leave out of the browser what the app does not use.

export const ENTRIES = {
  rsc: 'virtual:segment-router/rsc',
  ssr: 'virtual:segment-router/ssr',
  client: 'virtual:segment-router/browser',
}

/** Written beside the server entry once all bundles are known. */
export const BUILD_INFO = './build-info.js'

/** The chunk group of this package's own client components. */
export const ROUTER_GROUP = 'segment-router'

/** Becomes `import` in the finished chunk. Vite would add its own preloader to a real one. */
export const RAW_IMPORT = '_$raw$'

/** What the browser's Flight client calls in a build, in place of webpack's functions. */
export const HOOKS = { __webpack_require__: '$rscModule', __webpack_chunk_load__: '$rscChunks' }
