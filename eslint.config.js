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
/** The folders of src/. Each imports only from those before it. */
const FOLDERS = [
  'support',
  'keys',
  'types',
  'kernel',
  'builders',
  'windows',
  'merging',
  'rows',
  'composition',
  'predicates',
  'orders',
  'sources',
  'results',
  'lines',
  'async',
  'compile',
  'node',
  'parallel',
  'testing',
];
const FIRST_OTHER_ENTRY = FOLDERS.indexOf('compile');
const laterFolders = position => ({
  regex: `^(\\.\\./)+(${FOLDERS.slice(position + 1).join('|')})/`,
  message: `The folders' order is: ${FOLDERS.join(', ')}.`,
});
const forbid = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': [
    'error',
    { patterns: [entry, fpTs, steps, ...patterns] },
  ],
});

export default [
  {
    ignores: [
      '.stryker/',
      'build/',
      'coverage/',
      '**/dist/',
      'site/.pages/',
      'site/.vitepress/cache/',
    ],
  },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      curly: ['error', 'multi-line'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_$', varsIgnorePattern: '^_$' },
      ],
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
  ...FOLDERS.map((folder, position) => ({
    files: [`src/${folder}/**`],
    rules: forbid(laterFolders(position), ...(position < FIRST_OTHER_ENTRY ? [otherEntries] : [])),
  })),
  { files: ['src/compile/**'], rules: { 'no-new-func': 'off' } },
  { files: ['site/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
];
