import { pipe } from '../../../dist/index.js';
import { contenderOf } from '../steps.js';

export default contenderOf((source, steps) => () => pipe(source, ...steps()));
