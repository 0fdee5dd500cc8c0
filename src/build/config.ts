import { join } from 'node:path'
import { escapePath } from 'tinyglobby'
import type { EnvironmentOptions, UserConfig } from 'vite'
import { internal } from './codegen.ts'
import type { Project } from './project.ts'

const PACKAGE = 'segment-router'

/** What Vite has to be told for an app/ folder to work with no other set-up. */
export function viteConfig(project: Project, user: UserConfig): UserConfig {
  const { options, appDir, outDir, building } = project
  const optimizeDeps: EnvironmentOptions['optimizeDeps'] = {
    exclude: [PACKAGE],
    rolldownOptions: { moduleTypes: { '.js': 'jsx' } },
  }
  const server = (name: string, input?: Record<string, string>): EnvironmentOptions => ({
    optimizeDeps,
    // Bundled, so that a build runs without this package's own dependencies beside it.
    resolve: { noExternal: [PACKAGE, 'cookie-es', ...(building ? ['srvx'] : [])] },
    build: {
      outDir: join(outDir, name),
      rolldownOptions: {
        input,
        output: { entryFileNames: '[name].js', chunkFileNames: 'assets/[name]-[hash].js' },
      },
    },
  })

  return {
    base: user.base ?? (options.basePath?.replace(/\/$/, '') || '/'),
    resolve: { dedupe: ['react', 'react-dom'] },
    // Without this, the server would ship development React, which sends its source to the browser.
    define: building ? { 'process.env.NODE_ENV': '"production"' } : {},
    environments: {
      rsc: server('rsc'),
      ssr: server('ssr', { serve: JSON.parse(internal('node/serve')) as string }),
      client: {
        optimizeDeps: {
          ...optimizeDeps,
          // A dependency that is first met in the browser makes Vite reload the page.
          entries: [
            `${escapePath(appDir)}/**/*.{js,jsx,ts,tsx}`,
            `!**/*.{test,spec,stories,d}.*`,
            '!**/{route,guard}.*',
          ],
          include: [
            'react',
            'react/jsx-runtime',
            'react/jsx-dev-runtime',
            'react-dom',
            'react-dom/client',
          ],
        },
        build: { outDir: join(outDir, 'client') },
      },
    },
  }
}
