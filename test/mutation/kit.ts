import '../src/testing/alike.test.js';
import '../src/testing/environment.test.js';
import '../src/testing/kit.test.js';
import '../src/testing/verdicts.test.js';
import '../src/testing/boundaries.test.js';
