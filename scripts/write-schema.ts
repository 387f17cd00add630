import { writeFileSync } from 'node:fs';
import { REFERENCE_FILE, referenceText } from './option-reference.js';
import { RULES_FILE, rulesText } from './schema.js';

writeFileSync(RULES_FILE, rulesText());
writeFileSync(REFERENCE_FILE, referenceText());
