import { totals } from './totals';

totals().then(results => console.log(results.join()));
