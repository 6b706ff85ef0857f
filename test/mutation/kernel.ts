// The quickest come first.
import '../src/kernel.test.js';
import '../src/composition.test.js';
import '../src/predicates.test.js';
import '../collectors/edges.test.js';
import '../src/equality.test.js';
import '../operators/edges.test.js';
import '../collectors/algebra.test.js';
import '../collectors/replayed.test.js';
import '../operators/sortBy.test.js';
import '../operators/random.test.js';
import '../src/compile/loops.test.js';
import '../contract/pipelines.test.js';
import '../src/sources.test.js';
import '../contract/iterators.test.js';
import '../contract/privacy.test.js';
import '../contract/contract.test.js';
