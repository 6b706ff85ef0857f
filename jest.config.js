export default {
  testMatch: ['<rootDir>/{test,examples}/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/(build|bench|site|\\.stryker)/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  // Tests import the package by name, and get its source.
  moduleNameMapper: {
    '^millrace$': '<rootDir>/index.ts',
    '^millrace/(\\w+)$': '<rootDir>/src/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  globalSetup: '<rootDir>/test/support/printSeed.js',
  setupFiles: ['<rootDir>/test/support/useSeed.ts'],
  testTimeout: 60_000,
  maxWorkers: '100%',
  collectCoverageFrom: ['{src,operators,collectors}/**/*.ts'],
  coverageReporters: ['text-summary', 'json'],
  coverageThreshold: { global: { branches: 95, lines: 95 } },
};
