// The quickest come first.
import '../src/async/chunkAsync.test.js';
import '../src/async/arguments.test.js';
import '../operators/onClose.test.js';
import '../src/async/forEachAsync.test.js';
import '../src/async/cleanUps.test.js';
import '../src/async/endings.test.js';
import '../src/async/lanes.test.js';
import '../src/async/steps.test.js';
import '../src/async/pacer.test.js';
import '../src/async/waiting.test.js';
import '../src/async/streams.test.js';
import '../contract/iterators.test.js';
import '../contract/privacy.test.js';
import '../contract/closing.test.js';
