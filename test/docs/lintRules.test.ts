import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, read, root } from '../support/project.js';

const CODE = `import { find, gt, isSome, joining, map, pipe } from 'millrace';
const [found, view] = [pipe([1], find(gt(5))), pipe([1], map(String))];
if (found) console.log('always');
console.log(\`\${view}\`);
if (isSome(found)) console.log(\`\${pipe(view, joining())}\`);
`;

test('the rules that the docs name catch an Option in an if, and a lazy value in a template', () => {
  const rules = read('docs/from-javascript.md').match(/@typescript-eslint\/[\w-]+/g);
  const folder = join(root, 'build/lint');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'traps.ts'), CODE);
  writeFileSync(join(folder, 'tsconfig.json'), read('test/types/tsconfig.json'));
  writeFileSync(
    join(folder, 'eslint.config.js'),
    `import ts from 'typescript-eslint';
    export default [ts.configs.base, {
      files: ['*.ts'],
      languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
      rules: { ${rules.map(rule => `'${rule}': 'warn'`)} },
    }];`,
  );

  const eslint = join(root, 'node_modules/eslint/bin/eslint.js');
  const [{ messages }] = JSON.parse(node([eslint, '--format=json', 'traps.ts'], { cwd: folder }));
  expect(messages.map(({ line, ruleId }) => [line, ruleId])).toEqual([
    [3, rules[0]],
    [4, rules[1]],
  ]);
});
