import { compile } from '../../../dist/compile.js';
import { contenderOf } from '../steps.js';

export default contenderOf((source, steps) => {
  const compiled = compile(...steps());
  return () => compiled(source);
});
