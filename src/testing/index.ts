/**
 * Property checks for your own predicates and steps, for any test runner. This entry needs the
 * optional peer dependency fast-check.
 *
 * @packageDocumentation
 */

export { iterables, predicates } from './arbitraries.js';
export { assertCollector } from './assertCollector.js';
export { assertOperator } from './assertOperator.js';
export { assertEquivalent, assertImplies, assertPartition } from './assertPredicates.js';
