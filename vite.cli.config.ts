import { defineConfig } from 'vite';

/** The command line, with its dependencies bundled in, so that the installed package needs none. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    license: { fileName: 'third-party-licences.md' },
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', 'engine.worker': 'src/cli/engine.worker.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
