import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { flight } from './test/support/flight/plugin.ts'

const src = join(import.meta.dirname, 'src')

export default defineConfig({
  plugins: [flight()],
  resolve: {
    alias: [
      { find: /^segment-router(?=\?|$)/, replacement: join(src, 'index.ts') },
      { find: /^segment-router\/([\w/-]+)(?=\?|$)/, replacement: join(src, '$1.ts') },
    ],
  },
  test: {
    exclude: ['test/e2e/**'],
    environment: 'jsdom',
    setupFiles: ['test/support/setup.ts'],
    // The server renders with React's builds for Web streams, or with those for Node.
    projects: [
      { extends: true, test: { name: 'edge', include: ['test/**/*.test.{ts,tsx}'] } },
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/{http,document}/*.test.{ts,tsx}'],
          env: { REACT_BUILD: 'node' },
        },
      },
    ],
  },
})
