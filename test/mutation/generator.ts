import '../src/compile/loops.test.js';
import '../src/compile/pipe.test.js';
import '../src/compile/rows.test.js';
import '../src/compile/backEnds.test.js';
import '../src/compile/blocks.test.js';
import '../src/compile/packing.test.js';
