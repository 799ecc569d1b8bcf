import { preview } from 'vite';

/** Compressing every file for every test would cost more than sending it whole. */
const UNCOMPRESSED = {
  name: 'uncompressed',
  configurePreviewServer({ middlewares }) {
    middlewares.use((request, _, next) => {
      delete request.headers['accept-encoding'];
      next();
    });
  },
};

/** Serves a build under the path `base`. Port 0 takes any free one. */
export const hostFolder = (outDir, base, options) =>
  preview({
    configFile: false,
    base,
    build: { outDir },
    preview: options,
    plugins: [UNCOMPRESSED],
    logLevel: 'silent',
  });

/** Playwright's global setup. What it returns is the teardown. */
export default async function hostApp({ projects: [{ use }] }) {
  const { pathname, port } = new URL(use.baseURL);
  const server = await hostFolder('dist/app', pathname, { port: Number(port), strictPort: true });
  return () => server.close();
}
