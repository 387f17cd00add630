import { writeFileSync } from 'node:fs';
import { RULES_FILE, rulesText } from './schema.js';

writeFileSync(RULES_FILE, rulesText());
