// Writes `haulplan/client`: the types of the API that was just built. It runs from the package's root.
import { mkdirSync, writeFileSync } from 'node:fs';
import openapiTS, { astToString, COMMENT_HEADER } from 'openapi-typescript';
import { describeApiWithoutServer } from '../dist/apps/api/src/openapi/without-server.js';

// With no options, so that these are the types that anyone gets from /docs-json.
const types = await openapiTS(JSON.stringify(await describeApiWithoutServer()));
mkdirSync('dist/client', { recursive: true });
writeFileSync('dist/client/index.d.ts', COMMENT_HEADER + astToString(types));
// An import that is not marked `type` survives compiling, and must find a module.
writeFileSync('dist/client/index.js', '');
