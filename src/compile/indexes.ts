// In the build for servers, this stands in for `src/keys/indexes.ts`.
import type { KeyIndex } from '../keys/keyIndex.js';
import { TupleIndex } from './indexes/tupleIndex.js';

export { denseIndexFor } from './indexes/denseIndex.js';

export const newIndex = (unitesMissing: boolean): KeyIndex => new TupleIndex(unitesMissing);
