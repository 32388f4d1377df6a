import { expect } from 'vitest';
import { matchers, type TraceMatchers } from './testing/matchers.js';

declare module 'vitest' {
  interface Matchers<T> extends TraceMatchers<T> {}
}

expect.extend(matchers);
