// The smoke suite for workerd, which forbids code generation.
import * as m from 'millrace';
import { compile, pipe } from 'millrace/compile';
import { check, checkCore, checkReport, isForServers } from './core.js';

export default {
  async test() {
    check('code generation', [...m.tryMap(Function)([''])][0]._tag, 'Left');
    check('the build for servers', await isForServers(m), false);
    await checkCore(m);
    checkReport(m, compile);
    check(
      'a hot pipe',
      pipe(
        m.range(0, 200_000),
        m.filter(n => n % 2 === 1),
        m.summing(),
      ),
      1e10,
    );
    console.log('All is as it should be.');
  },
};
