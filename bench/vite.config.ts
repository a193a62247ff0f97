import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: ['@playwright/test'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'node_modules/.cache/bench',
    rolldownOptions: {
      input: {
        main: 'bench/main.ts',
        product: 'bench/product.ts',
        'engine.worker': 'src/cli/engine.worker.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
