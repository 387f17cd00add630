// Adds today's public names to the list of released ones. Run it with `npm run released` when a release is made.
import { readFileSync, writeFileSync } from 'node:fs';
import { type PublicApi, publicApi, RELEASED_FILE } from './public-api.js';

const released = JSON.parse(readFileSync(RELEASED_FILE, 'utf8')) as PublicApi;
for (const [kind, names] of Object.entries(publicApi()) as [keyof PublicApi, string[]][])
  released[kind] = [...new Set([...released[kind], ...names])].sort();
writeFileSync(RELEASED_FILE, `${JSON.stringify(released, null, 2)}\n`);
