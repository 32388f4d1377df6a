export {
  assertAllInvariants,
  assertFair,
  assertInvariant,
  assertMatchesReplay,
} from './testing/assertions.js';
