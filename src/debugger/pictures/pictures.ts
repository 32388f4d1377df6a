import type { Inspection } from '../../engine/inspection.js';
import { PropAlphaProof } from '../../proofs/prop-alpha/proof.js';
import { bagAndKnife } from './bag-and-knife.js';
import type { Picture } from './picture.js';

/** An algorithm with no picture of its own still gets the goods, the cake and the agents. */
export function pictureOf({ proof }: Inspection): Picture {
  if (proof instanceof PropAlphaProof) return bagAndKnife(proof);
  return {};
}
