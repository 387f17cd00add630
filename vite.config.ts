import { defineConfig } from 'vitest/config';

export default defineConfig({
  build: {
    lib: { entry: ['src/index.ts'], formats: ['es'] },
    minify: false,
    rolldownOptions: {
      external: /^[^./]/,
      output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
    },
  },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 180_000 },
});
