// Rewrites the palette commands in package.json and docs/functions.md from the table of built-in functions.
import { readFileSync, writeFileSync } from 'node:fs';
import { functionsPage } from './lib/from-builtins.mjs';
import { loadSource } from './lib/load-source.mjs';
import { manifestWith } from './lib/manifest.mjs';

const { BUILTINS, BUILTIN_GROUPS } = await loadSource('server/src/language/builtins/index.ts');
const manifest = manifestWith(BUILTINS, JSON.parse(readFileSync('package.json', 'utf8')));
writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
writeFileSync('docs/functions.md', functionsPage(BUILTIN_GROUPS));
