import { pipe } from '../../../dist/compile.js';
import { contenderOf } from '../steps.js';

export default contenderOf((source, steps) => () => pipe(source, ...steps()));
