import { TestEnvironment } from 'jest-environment-node';

/** Skips the tests after the first failure, which has killed the mutant already. */
export default class extends TestEnvironment {
  hasFailed = false;

  handleTestEvent({ name, test }) {
    if (name === 'test_fn_failure') this.hasFailed = true;
    if (name === 'test_start' && this.hasFailed) test.mode = 'skip';
  }
}
