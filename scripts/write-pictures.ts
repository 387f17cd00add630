// Draws the pictures of the examples. Run it with `npm run pictures`, or `npm run pictures -- pie donut` for some.
import { writeFileSync } from 'node:fs';
import { pictures } from './pictures.js';

const asked = process.argv.slice(2);
for (const { name, file, draw } of pictures)
  if (asked.length === 0 || asked.includes(name)) writeFileSync(file, await draw());
