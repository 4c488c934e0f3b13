import { readFileSync } from 'node:fs';
import { addTypenameToDocument } from '@apollo/client/utilities';
import { parse, print, separateOperations } from 'graphql';

const read = (name: string) =>
  readFileSync(new URL(`../web/src/shared/offline/${name}.graphql`, import.meta.url), 'utf8');
const operations = separateOperations(parse(read('replica') + read('edits')));

/** One of the app's own operations, as Apollo sends it. */
export function appOperation(name: string) {
  const operation = operations[name];
  if (!operation) throw new Error(`The app has no operation called ${name}`);
  return print(addTypenameToDocument(operation));
}
