// The smoke suite for a browser. It reports what its page's policy blocked during each half.
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { checkCore, checkReport } from './core.js';

const { document, Image } = globalThis;

/** Violations are reported in order, so one that is planted marks the end of the list. */
async function violationsOf(work) {
  const blocked = [];
  const done = new Promise(resolve => {
    document.addEventListener('securitypolicyviolation', function record(event) {
      if (event.effectiveDirective !== 'img-src') return blocked.push(event.blockedURI);
      document.removeEventListener('securitypolicyviolation', record);
      resolve(blocked);
    });
  });
  await work();
  new Image().src = `/planted-${Math.random()}`;
  return done;
}

let result;
try {
  result = {
    main: await violationsOf(() => checkCore(m)),
    compile: await violationsOf(() => checkReport(m, compile)),
  };
} catch (error) {
  result = { error: error.stack };
}
await fetch('/result', { method: 'POST', body: JSON.stringify(result) });
