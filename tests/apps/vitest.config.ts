import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/apps/*.apps.ts', 'tests/playground/*.test.ts', 'tests/package/git.test.ts'],
    maxWorkers: 2,
    globalSetup: 'tests/support/global-setup.ts',
    env: { NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' },
    // These only end a test that hangs. None may be reached by a slow machine.
    expect: { poll: { timeout: 60_000 } },
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
