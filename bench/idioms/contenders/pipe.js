import { pipe } from '../../../dist/server.js';
import { contenderOf } from '../steps.js';

export default contenderOf((source, steps) => () => pipe(source, ...steps()));
