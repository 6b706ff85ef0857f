// Runs api-extractor on each entry, for its declarations in dist/ and its model in build/api/.
// A report in etc/ that is out of date is rewritten with --update, and an error with --check.
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { copyFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { entries, specifierOf } from './entries.js';
import { writeForOlderCompilers } from './older.js';
import { addHelpToOverloads } from './overloadHelp.js';

const update = process.argv.includes('--update');
const check = process.argv.includes('--check');
const configPath = resolve('api-extractor.json');
const declarationOf = path => resolve(`build/tsc/${path}.d.ts`);
let compilerState;

for (const [entry, path] of Object.entries(entries)) {
  const configObject = ExtractorConfig.loadFile(configPath);
  configObject.mainEntryPointFilePath = declarationOf(path);
  Object.assign(configObject.apiReport, {
    enabled: update || check,
    reportFileName: specifierOf(entry).replace('/', '-'),
  });
  configObject.docModel.apiJsonFilePath = resolve(`build/api/${entry}.api.json`);
  configObject.dtsRollup.untrimmedFilePath = resolve(`dist/${entry}.d.ts`);
  const config = ExtractorConfig.prepare({
    configObject,
    configObjectFullPath: configPath,
    packageJsonFullPath: resolve('package.json'),
  });

  compilerState ??= CompilerState.create(config, {
    additionalEntryPoints: Object.values(entries).map(declarationOf),
  });
  const result = Extractor.invoke(config, {
    compilerState,
    localBuild: update,
    messageCallback: message => {
      message.handled = message.logLevel === 'info';
    },
  });
  if (!result.succeeded) {
    console.error(
      `api-extractor failed on ${specifierOf(entry)}. If its API has changed, run: npm run generate`,
    );
    process.exit(1);
  }
  addHelpToOverloads(`dist/${entry}.d.ts`);
  copyFileSync(`dist/${entry}.d.ts`, `dist/${entry}.d.cts`);
  writeForOlderCompilers(entry);
}
