import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because installing takes a registry and some time.
export default defineConfig({
  test: { include: ['test/package/installed.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
});
