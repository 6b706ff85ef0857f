// The quickest come first. Threads run the built package, so the worker's side is also called directly.
import '../src/parallel/outcomes.test.js';
import '../src/parallel/typeScript.test.js';
import '../src/parallel/pool.test.js';
import '../src/parallel/openFile.test.js';
import '../src/parallel/worker.test.js';
import '../src/parallel/partitions.test.js';
import '../src/parallel/portable.test.js';
import '../src/parallel/replayed.test.js';
import '../src/parallel/plainData.test.js';
import '../src/parallel/threads.test.js';
import '../src/parallel/faults.test.js';
