// The indexes of a build. In the one for servers, rollup puts `src/compile/indexes.ts` in place of this file.
import { plainIndex, type KeyIndex } from './keyIndex.js';

export const newIndex: (unitesMissing: boolean) => KeyIndex = plainIndex;

/** Gives an empty index that suits these keys better than a Map does, if there is one. */
export const denseIndexFor:
  | ((
      keys: Map<unknown, unknown>,
      isReadOften: boolean,
      unitesMissing: boolean,
    ) => KeyIndex | undefined)
  | undefined = undefined;
