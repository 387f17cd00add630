import { codes } from './codes.js';
import { anchor, code, type Generated, generatedPage, table } from './markdown.js';

const INTRODUCTION = `This page lists every diagnostic code, with its cause and its fix.

A diagnostic is \`{ severity, code, path, message }\`. Its \`path\` says where the problem is, and its \`message\` names the value
at fault. Codes stay the same from one release to the next, so a program can rely on them; messages may be reworded. One code
can come with different severities.`;

const SEVERITIES = [
  ['`error`', 'There is no result. A call throws a `ChartfoldError`, whose `diagnostics` hold it.'],
  ['`warning`', 'There is a result, but a part of the input was skipped or changed.'],
  ['`info`', 'This is advice, or a note of a choice that was made for you.'],
];

export const diagnosticsPage = (): Generated =>
  generatedPage(
    'diagnostics',
    'Diagnostic codes',
    INTRODUCTION,
    table(['Severity', 'Meaning'], SEVERITIES),
    ...Object.entries(codes).flatMap(([heading, entries]) => [
      `## ${heading}`,
      Object.keys(entries)
        .map((name) => `[${code(name)}](${anchor(name)})`)
        .join(' · '),
      ...Object.entries(entries).flatMap(([name, [cause, fix]]) => [
        `### ${code(name)}`,
        cause,
        `**Fix:** ${fix}`,
      ]),
    ]),
  );
