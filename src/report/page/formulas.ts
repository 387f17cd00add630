import { readDataset } from '../../data/dataset.js';
import { Report } from '../../diagnostics.js';
import { calendarOf } from '../../query/plan-query.js';
import { Rows } from '../../query/rows.js';
import { formatted } from '../answers/formats.js';
import { readFormula, valueOf } from '../answers/formula.js';
import type { QuestionOf } from '../answers/question.js';
import { valueHtml } from '../html/answers.js';
import type { Connect } from './view.js';

export const connect: Connect =
  ({ element, part, content: { region } }) =>
  (dataset) => {
    const { formula, format } = part.question as QuestionOf<'formula'>;
    const rows = new Rows(readDataset(dataset, new Report()), calendarOf(region));
    element.innerHTML = valueHtml(
      formatted(valueOf(readFormula(formula, rows), rows), format, region),
      region.locale,
    );
  };
