// An editor shows a signature's own comment. The source has one comment for all overloads of a function, so
// this copies its summary, and the notes on each overload's parameters, to the others in the declarations.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

export function addHelpToOverloads(path) {
  const text = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const functions = file.statements.filter(ts.isFunctionDeclaration);
  const commentOf = node => node.jsDoc?.at(-1);
  const isMain = node => commentOf(node)?.tags?.some(tag => tag.tagName.text === 'example');
  const mains = new Map(functions.filter(isMain).map(node => [node.name.text, commentOf(node)]));

  const helped = functions.reduceRight((result, node) => {
    const main = mains.get(node.name.text);
    if (!main || commentOf(node)) return result;
    const names = node.parameters.map(({ name }) => name.getText());
    const notes = main.tags
      .filter(tag => ts.isJSDocParameterTag(tag) && names.includes(tag.name.getText()))
      .map(tag => `@param ${tag.name.getText()} ${ts.getTextOfJSDocComment(tag.comment)}`);
    const lines = [ts.getTextOfJSDocComment(main.comment), ...notes].join('\n').split('\n');
    const comment = `/**\n${lines.map(line => ` * ${line}\n`).join('')} */\n`;
    return result.slice(0, node.getStart()) + comment + result.slice(node.getStart());
  }, text);
  writeFileSync(path, helped);
}
