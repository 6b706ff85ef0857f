import { asyncLazy, asyncViewIn, type AsyncView } from '../async/internal/asyncLazy.js';
import { asyncOperator } from '../async/internal/run.js';
import { segmentsOf } from '../async/through.js';
import { ended, resultOf } from '../kernel/end.js';
import { asyncChunksOf } from './asyncChunks.js';
import { markFromPlace, type Place } from './lastLine.js';
import { lineStages, type FileView, type TextFile } from './textFile.js';

/** The lines of a file, as an async view. */
export function asyncLinesOf(file: TextFile): AsyncIterable<string> {
  const { name } = file;
  const place: Place = { line: undefined };
  const source = asyncChunksOf(file);
  const stages = lineStages(file, place);
  const [decode] = segmentsOf(stages.slice(0, 1));
  const number = asyncOperator<unknown, string>(name, batches => {
    let lines: Iterator<string> = [].values();
    let count = 0;
    place.line = undefined;
    return async () => {
      for (;;) {
        // A line that cannot be read is the one that an error is marked with.
        place.line = count + 1;
        const step = lines.next();
        if (!step.done) {
          count++;
          return resultOf(step.value);
        }
        place.line = count || undefined;
        const batch = await batches.next();
        if (batch.done) {
          place.line = undefined;
          return ended();
        }
        lines = (batch.value as Iterable<string>)[Symbol.iterator]();
      }
    };
  });
  const view: AsyncView<string> & FileView = {
    name,
    start: asyncViewIn(number(decode(source)))!.start,
    staged: { source, stages },
    onError: error => markFromPlace(error, file, place),
    file,
  };
  return asyncLazy(view);
}
