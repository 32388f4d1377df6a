import { defineConfig } from 'vitest/config';

export default defineConfig({
  // No test asserts on time; the limit only ends a hang, so it leaves room for a busy machine.
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
