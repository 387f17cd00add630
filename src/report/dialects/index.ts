import type { Syntax, Translator } from '../language/translator.js';
import { fencesIn, mapProse } from './fences.js';
import { WIDGET, widgetBlocks } from './markdown-ui.js';
import { isMdv, mdvOutline } from './mdv.js';
import { isMviz, mvizOutline } from './mviz/index.js';
import { hasEntity, t8Inline } from './t8.js';

/** mviz and MDV each have a front matter and a layout of their own. T8's entities and markdown-ui's widgets may stand in any file. */
const translate: Translator = (reading) => {
  const lines = reading.body.split('\n');
  const fences = fencesIn(lines);
  let hasEntities = false;
  mapProse(lines, fences, (line) => {
    hasEntities ||= hasEntity(line.replace(/`[^`]*`/g, ''));
    return line;
  });
  const isOurs = fences.some(
    ({ language, body }) =>
      language === 'chart' && /\b(?:chartType|type)"?\s*:/.test(body) && !/^\s*\[/.test(body),
  );
  const shared = (values: boolean): Syntax => ({
    fence: (fence) => widgetBlocks(fence, reading.findings),
    inline: hasEntities ? t8Inline : undefined,
    values,
  });
  if (!isOurs && isMviz(reading, fences)) return mvizOutline(reading, fences, shared(false));
  if (isMdv(reading, fences)) return mdvOutline(reading, fences, shared(isOurs));
  if (!hasEntities && !reading.body.includes(WIDGET)) return undefined;
  return reading.outline(shared(isOurs || reading.frontMatter !== undefined));
};

/** Asked in turn, before a file is read by our own rules. */
export const translators: readonly Translator[] = [translate];
