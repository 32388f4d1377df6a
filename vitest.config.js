import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // No test asserts on time; the limit only ends a hang, so it leaves room for a busy machine.
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
});
