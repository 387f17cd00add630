import type { ChartType } from '../../src/document/types/vseed.js';

/** What the manual says of a chart type, beside what its catalog entry and its types give. */
export interface TypeNotes {
  /** One sentence: what it shows, and when to choose it. */
  purpose: string;
  /** The data that it needs, and how it reads fields that have no `encoding`. */
  needs: string;
  /** The pages of docs/ that say more. */
  guides: string[];
}

const AXES = ['time-axes', 'marks-and-scales', 'styling'];
const PLAIN = ['marks-and-scales', 'styling'];
const RANGES = ['ranges-and-changes'];
const FIGURES = ['key-figures'];
const HIERARCHIES = ['hierarchies-and-flows'];
const CALENDARS = ['calendars-gauges-and-word-clouds'];
const DIAGRAMS = ['diagrams'];
const RACES = ['races'];

const CATEGORIES =
  'It needs one dimension and one measure. The first dimension gives the categories. Any further dimensions give the colours, and so do several measures.';
const GROUPS =
  'It needs a measure and two dimensions, or several measures and one dimension. The first dimension gives the categories, and the rest give the colours.';
const SHARES = `${GROUPS} Positive and negative values each add up to 100% on their own side of zero.`;
const IN_TIME =
  'It needs one measure and a dimension that has an order, usually dates. The first dimension runs along the x axis. Any further dimensions give the colours, and so do several measures.';
const NO_NEGATIVES = 'Negative values are left out, with a warning.';
const SLICES = `It needs one dimension and one measure, whose values add up to a meaningful whole. All dimensions together name a slice. ${NO_NEGATIVES}`;
const ROUND = 'The first dimension goes round the circle, and any further ones give the colours.';
const LEVELS = `Each dimension is a level, with the outermost first, and the first gives the colour. The measure gives the size; with no measure, rows are counted. ${NO_NEGATIVES}`;
const SAMPLES = 'It needs a measure with a row for each observation, and several rows in each category.';
const TWO_VALUES =
  'It needs two values in each category: either two measures, or one measure and a second dimension. The first dimension gives the categories.';
const PLAYED =
  'The dimension encoded `player` gives the frames, such as years; without that encoding, the first dimension does.';
const RANKED = `It needs two dimensions and a measure. ${PLAYED} The next dimension names the bars.`;
const PLAYED_SLICES = `It needs two dimensions and a measure. ${PLAYED} The other dimensions name the slices.`;

export const typeNotes: Record<ChartType, TypeNotes> = {
  line: {
    purpose: 'A line chart shows how values change over time.',
    needs: `${IN_TIME} A missing value leaves a gap.`,
    guides: AXES,
  },
  area: {
    purpose: 'An area chart shows how a total and its stacked parts change over time.',
    needs: IN_TIME,
    guides: AXES,
  },
  areaPercent: {
    purpose: 'A percent area chart shows how the shares of a total change over time.',
    needs: SHARES,
    guides: AXES,
  },
  column: {
    purpose: 'A column chart compares amounts across a few categories or periods, and stacks their parts.',
    needs: CATEGORIES,
    guides: AXES,
  },
  columnParallel: {
    purpose: 'A grouped column chart sets series side by side, to compare them within each category.',
    needs: GROUPS,
    guides: AXES,
  },
  columnPercent: {
    purpose: 'A percent column chart compares the makeup of categories, whatever their totals are.',
    needs: SHARES,
    guides: AXES,
  },
  bar: {
    purpose: 'A bar chart ranks categories, and has room for many of them and for long names.',
    needs: `${CATEGORIES} Series are stacked.`,
    guides: PLAIN,
  },
  barParallel: {
    purpose: 'A grouped bar chart compares series within each category, and has room for long names.',
    needs: GROUPS,
    guides: PLAIN,
  },
  barPercent: {
    purpose: 'A percent bar chart compares the makeup of categories, such as the answers to a survey.',
    needs: SHARES,
    guides: PLAIN,
  },
  dualAxis: {
    purpose: 'A dual-axis chart draws measures with different units together, as columns and lines.',
    needs:
      "It needs one dimension and two or more measures. The first measure goes on the left axis as columns, and the rest go on the right axis as lines. To choose otherwise, set a measure's `encoding` and its `chartType`. The zeros of the two axes are level. With every measure on the left axis, it draws [layers](../chart-types.md#layers) over one scale.",
    guides: AXES,
  },
  scatter: {
    purpose: 'A scatter plot shows how two measures are related, with a point for each row.',
    needs:
      'It needs two measures. The first is x and the rest are y. A measure encoded `size` sets the size of the points, and a dimension colours them only when it is encoded `color`.',
    guides: PLAIN,
  },
  pie: { purpose: 'A pie chart shows a few parts of one whole.', needs: SLICES, guides: PLAIN },
  donut: {
    purpose: 'A donut chart shows a few parts of one whole as a ring.',
    needs: SLICES,
    guides: PLAIN,
  },
  rose: {
    purpose: 'A rose chart compares amounts round a cycle, such as months or wind directions.',
    needs: `It needs one dimension and one measure. ${ROUND} Series are stacked. ${NO_NEGATIVES}`,
    guides: PLAIN,
  },
  roseParallel: {
    purpose: 'A grouped rose chart sets series side by side round a cycle.',
    needs: `It needs a measure and two dimensions, or several measures and one dimension. ${ROUND} ${NO_NEGATIVES}`,
    guides: PLAIN,
  },
  radar: {
    purpose: 'A radar chart compares the profiles of a few series across several qualities.',
    needs: `It needs a measure, and a dimension with three or more values. ${ROUND}`,
    guides: PLAIN,
  },
  funnel: {
    purpose:
      'A funnel shows how many remain at each stage of a process, and the rate from one stage to the next.',
    needs: `It needs one dimension and one measure. All dimensions together name a stage, and stages keep the order of the rows. ${NO_NEGATIVES}`,
    guides: PLAIN,
  },
  heatmap: {
    purpose: 'A heatmap shows a pattern across two dimensions as a grid of coloured cells.',
    needs:
      "It needs two dimensions and a measure. The first dimension is x, the rest are y, and the measure gives the colour. With several measures, the measure's name joins y.",
    guides: PLAIN,
  },
  table: {
    purpose: 'A table lists rows, for readers who need to look up exact values.',
    needs: 'It takes any rows, and keeps every one. Each dimension and each measure is a column.',
    guides: ['tables'],
  },
  pivotTable: {
    purpose: 'A pivot table sums up rows under nested row and column headers.',
    needs:
      "It needs dimensions for the headers and a measure for the cells. Encode each dimension `row` or `column` to place it. The rows of a cell are combined by the measure's `aggregate`.",
    guides: ['tables'],
  },
  calendar: {
    purpose: 'A calendar colours each day, to show weekly and seasonal patterns.',
    needs:
      'It needs a dimension of dates, and takes the first that it finds. The measure gives the colour; with no measure, rows are counted.',
    guides: CALENDARS,
  },
  treeMap: {
    purpose: 'A treemap shows many parts of a whole as nested tiles.',
    needs: LEVELS,
    guides: HIERARCHIES,
  },
  sunburst: {
    purpose: 'A sunburst shows how a whole divides, with a ring for each level.',
    needs: LEVELS,
    guides: HIERARCHIES,
  },
  circlePacking: {
    purpose: 'Circle packing shows groups and their members as nested circles.',
    needs: LEVELS,
    guides: HIERARCHIES,
  },
  sankey: {
    purpose: 'A sankey diagram shows amounts that flow from sources to targets.',
    needs: `It needs two dimensions. The first is the source, and the rest together are the target. The measure gives the width of a link; with no measure, rows are counted. ${NO_NEGATIVES}`,
    guides: HIERARCHIES,
  },
  hierarchySankey: {
    purpose: 'A hierarchy sankey shows how a total branches into its parts, from left to right.',
    needs: LEVELS,
    guides: HIERARCHIES,
  },
  graph: {
    purpose: 'A network shows what is linked to what, and where links cluster.',
    needs:
      'It needs a row for each link, with two dimensions for its source and its target. A third dimension gives the colour. The measure weighs the links; with no measure, rows are counted.',
    guides: HIERARCHIES,
  },
  wordCloud: {
    purpose: 'A word cloud gives a quick impression of which words or names are the most common.',
    needs:
      'The first dimension gives the words, and the rest give their colours. The measure gives the size; with no measure, rows are counted.',
    guides: CALENDARS,
  },
  gauge: {
    purpose: 'A gauge shows where a value stands within a range.',
    needs:
      'It needs one value. It draws a dial for each combination of the dimensions, or one dial when there are none. A measure encoded `min` or `max` gives each dial its own ends.',
    guides: CALENDARS,
  },
  kpi: {
    purpose: 'A key figure shows one large number, with its change, its target and its trend.',
    needs:
      'It needs a measure. With no dimension, the figure covers all rows. With a dimension of time, it is that of the latest period, and is compared with the period before.',
    guides: FIGURES,
  },
  sparkline: {
    purpose: 'A sparkline shows a trend without axes, in as little room as a word takes.',
    needs:
      'It needs a measure in several rows. The line runs along the dimension of time. Without one, it follows the first dimension, or else the order of the rows.',
    guides: FIGURES,
  },
  map: {
    purpose: 'A map shades regions, places points or draws routes.',
    needs:
      'It needs a dimension that names places, or fields of longitude and latitude. Countries and US states are built in. The first measure shades the regions or sizes the points, and two places in a row make a route.',
    guides: ['maps'],
  },
  venn: {
    purpose: 'A Venn diagram shows how two or three sets overlap, with areas in proportion.',
    needs:
      'Each row holds a set and a member, or a set and its size, or a yes or a no for each set. A measure is optional.',
    guides: DIAGRAMS,
  },
  tree: {
    purpose: 'A tree shows who or what belongs under what, as in an organisation chart.',
    needs:
      'It needs a dimension for each level, or two dimensions that name a parent and a child. A measure is optional.',
    guides: DIAGRAMS,
  },
  flow: {
    purpose: 'A flow diagram shows steps or states as boxes, joined by arrows.',
    needs:
      'It needs a row for each arrow. The first two dimensions are its source and its target, and a third is written on it. A measure is optional, and sets the width of the arrows.',
    guides: DIAGRAMS,
  },
  fishbone: {
    purpose: 'A fishbone diagram sorts the causes of an effect into groups.',
    needs:
      'It needs two dimensions. The first gives the groups, and the second gives their causes. A measure is optional.',
    guides: DIAGRAMS,
  },
  bullet: {
    purpose: 'A bullet chart measures values against their targets, or shows progress.',
    needs:
      'It needs a measure, and draws a bar for each value of its dimensions. The target is the `target` key, or a measure encoded `target`.',
    guides: FIGURES,
  },
  liquid: {
    purpose: 'A liquid chart shows a share as a circle that is partly filled.',
    needs: `It needs a share, or a value and its target, or the parts of a total. ${NO_NEGATIVES}`,
    guides: FIGURES,
  },
  boxPlot: {
    purpose: 'A box plot compares the middle, the spread and the outliers of several groups.',
    needs: `${SAMPLES} If the statistics are already worked out, encode measures as \`min\`, \`q1\`, \`median\`, \`q3\`, \`max\` and \`outliers\` instead.`,
    guides: PLAIN,
  },
  histogram: {
    purpose: 'A histogram shows how the values of one measure are distributed.',
    needs:
      'It needs a measure with a row for each observation, and sorts its values into bins. If the bins are already counted, encode measures as `x0`, `x1` and `yAxis` instead.',
    guides: PLAIN,
  },
  waterfall: {
    purpose: 'A waterfall shows how gains and losses lead from one total to another.',
    needs:
      'It needs one dimension that names the steps, and one measure with the change at each. `waterfallTotal` picks the rows that are totals.',
    guides: RANGES,
  },
  lollipop: {
    purpose: 'A lollipop chart compares many amounts with less ink than columns take.',
    needs: CATEGORIES,
    guides: RANGES,
  },
  dumbbell: {
    purpose: 'A dumbbell chart shows the gap between two values in each category, such as before and after.',
    needs: TWO_VALUES,
    guides: RANGES,
  },
  rangeArea: {
    purpose: 'A range area shows a band between a low and a high value over time.',
    needs: TWO_VALUES,
    guides: [...RANGES, 'time-axes'],
  },
  streamgraph: {
    purpose: 'A streamgraph shows how many series swell and fade over time.',
    needs: `${IN_TIME} ${NO_NEGATIVES}`,
    guides: [...RANGES, 'time-axes'],
  },
  violin: {
    purpose: 'A violin plot compares the shapes of several distributions.',
    needs: `${SAMPLES} The first dimension gives the categories.`,
    guides: RANGES,
  },
  strip: {
    purpose: 'A strip plot shows every observation as a dot, by category.',
    needs: `${SAMPLES} The first dimension that groups the rows gives the categories, and the next with up to 8 values gives the colours.`,
    guides: RANGES,
  },
  rangeBar: {
    purpose: 'A range bar runs from a start to an end, which makes a Gantt chart when those are dates.',
    needs:
      'It needs two measures, or two columns of dates. The start and the end are the measures encoded `x0` and `x1`, or else the first two. The first dimension names the bars.',
    guides: RANGES,
  },
  controlChart: {
    purpose: 'A control chart tells a real change in a process from its usual noise.',
    needs:
      'It needs a measure in order of time. Its limits take two values to work out, and about 20 to be trusted.',
    guides: ['control-charts'],
  },
  raceBar: { purpose: 'A bar race plays a ranking as it changes over time.', needs: RANKED, guides: RACES },
  raceColumn: {
    purpose: 'A column race plays a changing ranking as upright bars.',
    needs: RANKED,
    guides: RACES,
  },
  raceLine: {
    purpose: 'A line race draws its lines one period at a time.',
    needs: `It needs a dimension and a measure. ${PLAYED} The other dimensions give the colours.`,
    guides: RACES,
  },
  raceScatter: {
    purpose: 'A scatter race moves its points as two measures change over time.',
    needs: `It needs two dimensions and two measures. ${PLAYED} The other dimensions tell the points apart.`,
    guides: RACES,
  },
  racePie: { purpose: 'A pie race plays how shares change over time.', needs: PLAYED_SLICES, guides: RACES },
  raceDonut: {
    purpose: 'A donut race plays changing shares as a ring.',
    needs: PLAYED_SLICES,
    guides: RACES,
  },
};
