// Imports each module that is named, and prints the error of each that fails.
import { pathToFileURL } from 'node:url';

const print = console.log;
console.log = () => {};

const errors = {};
for (const name of process.argv.slice(2)) {
  await import(pathToFileURL(`${name}.js`)).catch(error => (errors[name] = error.stack));
}
print(JSON.stringify(errors));
