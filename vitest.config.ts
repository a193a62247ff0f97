import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 240_000,
  },
});
