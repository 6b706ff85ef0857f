import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const entry = {
  regex: '^millrace|/index\\.js$',
  message: 'Nothing in the source imports an entry.',
};
const fpTs = {
  regex: '^fp-ts',
  allowTypeImports: true,
  message: "Import only fp-ts's types: its code is 8 KB.",
};
const otherEntries = {
  regex: '^node:|^piscina|^fast-check|/(compile|node|parallel|testing)/',
  message: 'The main entry runs anywhere, and loads nothing of the other entries.',
};
const steps = {
  regex: '/(operators|collectors)/',
  message: 'Imports point one way: operators/, collectors/ → src/.',
};
const forbid = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': [
    'error',
    { patterns: [entry, fpTs, steps, ...patterns] },
  ],
});

export default [
  { ignores: ['build/', 'coverage/', 'dist/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      curly: ['error', 'multi-line'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_$' }],
    },
  },
  {
    files: ['{src,operators,collectors}/**'],
    rules: {
      ...forbid(otherEntries),
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
      // `arguments` is how a function with no parameters sees that it was not called.
      'prefer-rest-params': 'off',
    },
  },
  { files: ['src/{compile,node,parallel,testing}/**'], rules: forbid() },
  { files: ['src/compile/**'], rules: { 'no-new-func': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
];
