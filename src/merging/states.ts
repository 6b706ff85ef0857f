import type { KeyList } from '../keys/keyList.js';
import { obstacleIn } from '../support/copying.js';
import { KEYED } from '../support/plainData.js';

/** Makes a state ready to be cloned. It gives what stands in the way of that, if anything does. */
export const obstacleToSending = (
  state: unknown,
  watched?: (object: object) => boolean,
): string | undefined =>
  obstacleIn(state, watched, list =>
    (list as KeyList)[KEYED]?.restoreCopies?.(list as KeyList, true),
  );
