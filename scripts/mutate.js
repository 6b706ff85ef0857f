// Runs Stryker on the targets that are named, or on all. A later run tries only what may have changed.
import { Stryker } from '@stryker-mutator/core';

/**
 * The source of each target, whose tests are listed in test/mutation/. A mutant that survives runs them
 * all, so the property tests get only a share of their usual runs.
 */
const TARGETS = {
  kernel: { mutate: ['src/{kernel,builders,windows,merging,rows}/**/*.ts'], effort: 0.1 },
  generator: { mutate: ['src/compile/**/*.ts'], effort: 0.25 },
  async: { mutate: ['src/async/**/*.ts'], effort: 0.15 },
  parallel: { mutate: ['src/parallel/*.ts'], effort: 0.1 },
  kit: { mutate: ['src/testing/*.ts'], effort: '' },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TARGETS);
const unknown = names.find(name => !Object.hasOwn(TARGETS, name));
if (unknown) throw new Error(`mutate: expected one of ${Object.keys(TARGETS)}, got ${unknown}`);

for (const name of names) {
  const { mutate, effort } = TARGETS[name];
  process.env.EFFORT = effort;
  await new Stryker({
    mutate,
    testRunner: 'jest',
    testRunnerNodeArgs: ['--experimental-vm-modules', '--no-warnings'],
    jest: {
      configFile: 'jest.config.js',
      enableFindRelatedTests: false,
      config: {
        // Jest loads the library anew for each file, so a target's tests run as one.
        testMatch: [`<rootDir>/test/mutation/${name}.ts`],
        testEnvironment: './test/mutation/environment.js',
      },
    },
    ignorePatterns: ['/bench', '/build', '/coverage', '/site'],
    disableTypeChecks: false,
    // Jest never frees a file's modules.
    maxTestRunnerReuse: 40,
    // A timeout counts as a kill, so a run that is only slow must not reach it.
    timeoutMS: 15_000,
    tempDirName: '.stryker',
    incremental: true,
    incrementalFile: `coverage/mutation/${name}.json`,
    reporters: ['progress', 'clear-text', 'html'],
    htmlReporter: { fileName: `coverage/mutation/${name}.html` },
    clearTextReporter: { reportTests: false, logTests: false },
    thresholds: { high: 95, low: 90, break: 90 },
  }).runMutationTest();
}
