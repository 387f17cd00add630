import type { Theme } from 'chartfold';
import { CUSTOM_THEME } from '../work/store.js';
import type { Work } from '../work/work.js';
import { formatCode } from './json.js';

export const themeCode = (tokens: Theme): string =>
  `import { registerTheme } from 'chartfold';\n\nregisterTheme('${CUSTOM_THEME}', ${formatCode(tokens)});\n`;

const visActor = (name: string, maker: string, call: string) => ({
  install: `@visactor/${name}`,
  imports: `import ${name === 'vchart' ? maker : `{ ${maker} }`} from '@visactor/${name}';\nimport { Builder } from 'chartfold/vchart';`,
  draw: `const builder = new Builder(vseed);\nawait builder.prepare();\nnew ${maker}${call};`,
});

const hosts = {
  echarts: {
    install: 'echarts',
    imports: `import { mount } from 'chartfold/dom';`,
    draw: 'mount(element, vseed);',
  },
  vchart: visActor('vchart', 'VChart', '(builder.build(), { dom: element }).renderSync()'),
  ListTable: visActor('vtable', 'ListTable', '(element, builder.build())'),
  PivotTable: visActor('vtable', 'PivotTable', '(element, builder.build())'),
};

export type Host = keyof typeof hosts;

/** A module that draws the chart on any page. */
export function snippet({ vseed, tokens = {} }: Work, host: Host): string {
  const { install, imports, draw } = hosts[host];
  return `// npm install chartfold ${install}
${imports}
${vseed.theme === CUSTOM_THEME ? themeCode(tokens) : ''}
const vseed = ${formatCode(vseed)};

const element = document.body.appendChild(document.createElement('div'));
element.style.height = '480px';
${draw}
`;
}
