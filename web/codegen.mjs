// Generates the operations' types and documents from the gateway's schema and every .graphql file under src/.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as typescript from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse, Source } from 'graphql';

const folder = 'src/shared/api/generated';
const read = (path) => parse(new Source(readFileSync(path, 'utf8'), path));

const code = await codegen({
  filename: `${folder}/graphql.ts`,
  schema: read('../gateway/schema.graphql'),
  documents: readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.graphql'))
    .map((name) => ({ location: `src/${name}`, document: read(`src/${name}`) })),
  pluginMap: { typescript, operations, typedDocumentNode },
  plugins: [{ typescript: {} }, { operations: {} }, { typedDocumentNode: {} }],
  config: {
    enumsAsTypes: true,
    useTypeImports: true,
    onlyOperationTypes: true,
    strictScalars: true,
    avoidOptionals: { field: true },
    scalars: { BigInt: 'number', Date: 'string', RegExp: 'string' },
  },
});

mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/graphql.ts`, code);
