// Writes what comes from the list of chart types, the DSL's types and the source's doc comments. Run it with `npm run generate`.
import { writeFileSync } from 'node:fs';
import { chartModules } from './chart-modules.js';
import { REFERENCE_FILE, referenceText } from './option-reference.js';
import { referenceFiles } from './reference.js';
import { RULES_FILE, rulesText, THEME_RULE_FILE, themeRuleText } from './schema.js';

for (const [path, text] of await chartModules()) writeFileSync(path, text);
writeFileSync(RULES_FILE, rulesText());
writeFileSync(THEME_RULE_FILE, themeRuleText());
writeFileSync(REFERENCE_FILE, referenceText());
for (const [path, text] of referenceFiles()) writeFileSync(path, text);

// These read what was written above, so they are loaded after it.
const { generatedPages } = await import('./manual/generated.js');
for (const [path, text] of generatedPages()) writeFileSync(path, text);
