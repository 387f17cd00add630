import type { ChartType } from '../../src/document/types/vseed.js';
import { among, largest, type Row, rowsIn, summarize } from './datasets.js';

/** A question about some rows. It names fields and a chart type, and sets no option. */
export interface Task {
  name: string;
  chartType: ChartType;
  rows: Row[];
  dimensions: string[];
  measures: string[];
  /** The dimension that makes panels. */
  panels?: string;
}

const task = (
  name: string,
  chartType: ChartType,
  rows: Row[],
  dimensions: string[],
  measures: string[],
  panels?: string,
): Task => ({ name, chartType, rows, dimensions, measures, panels });

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const withMonths = (rows: Row[], key: string): Row[] =>
  rows.map((row) => ({
    ...row,
    year: String(row[key]).slice(0, 4),
    month: MONTHS[+String(row[key]).slice(5, 7) - 1],
  }));

const weather = withMonths(rowsIn('seattle-weather.csv'), 'date');
const jobs = rowsIn('unemployment-across-industries.json').map((row) => ({
  ...row,
  date: String(row.date).slice(0, 10),
}));
const world = rowsIn('gapminder.json');
const movies = rowsIn('movies.json');
const penguins = rowsIn('penguins.json').filter((row) => row['Body Mass (g)'] !== null);
const cars = rowsIn('cars.json').filter((row) => row.Horsepower !== null && row.Miles_per_Gallon !== null);
const barley = rowsIn('barley.json').map((row) => ({ ...row, year: String(row.year) }));
const electricity = rowsIn('iowa-electricity.csv');
const firstOf = (rows: Row[], key: string, count: number): Row[] =>
  among(rows, key, [...new Set(rows.map((row) => row[key]))].slice(0, count));
const genres = largest(summarize(movies, ['Major Genre'], 'Worldwide Gross', 'sum'), 'Worldwide Gross');
const strikes = summarize(rowsIn('birdstrikes.csv'), ['Airport Name'], 'strikes', 'count');
const days = (...keys: string[]): Row[] => summarize(weather, keys, 'days', 'count');

// prettier-ignore
export const tasks: Task[] = [
  task('Carbon dioxide', 'line', rowsIn('co2-concentration.csv'), ['Date'], ['CO2']),
  task('Share prices', 'line', rowsIn('stocks.csv').map((row) => ({ ...row, date: new Date(`${row.date} UTC`).toISOString().slice(0, 10) })), ['date', 'symbol'], ['price']),
  task('Unemployment in 14 industries', 'line', jobs, ['date', 'series'], ['rate']),
  task('Life expectancy', 'line', among(world, 'country', ['Brazil', 'China', 'India', 'Japan']), ['year', 'country'], ['life_expect']),
  task('Deaths in disasters', 'line', among(rowsIn('disasters.csv'), 'Entity', ['Drought', 'Earthquake', 'Epidemic', 'Flood']), ['Year', 'Entity'], ['Deaths']),
  task('Daily highs', 'line', weather, ['date'], ['temp_max']),
  task('Electricity by source', 'area', electricity, ['year', 'source'], ['net_generation']),
  task('Shares of electricity', 'areaPercent', electricity, ['year', 'source'], ['net_generation']),
  task('Unemployed people', 'area', firstOf(jobs, 'series', 6), ['date', 'series'], ['count']),
  task('Global temperature', 'column', rowsIn('global-temp.csv'), ['year'], ['temp']),
  task('Rain by month', 'column', summarize(weather, ['month'], 'precipitation', 'mean'), ['month'], ['precipitation']),
  task('Gross by genre', 'column', genres, ['Major Genre'], ['Worldwide Gross']),
  task('Weather by month', 'column', days('month', 'weather'), ['month', 'weather'], ['days']),
  task('Shares of weather', 'columnPercent', days('month', 'weather'), ['month', 'weather'], ['days']),
  task('Barley in two years', 'columnParallel', summarize(barley, ['site', 'year'], 'yield', 'mean'), ['site', 'year'], ['yield']),
  task('People in 50 states', 'bar', largest(rowsIn('population_engineers_hurricanes.csv'), 'population', 50), ['state'], ['population']),
  task('Bird strikes', 'bar', largest(strikes, 'strikes', 15), ['Airport Name'], ['strikes']),
  task('The largest films', 'bar', largest(movies, 'Worldwide Gross', 10), ['Title'], ['Worldwide Gross']),
  task('Penguins by island', 'bar', summarize(penguins, ['Island', 'Species'], 'penguins', 'count'), ['Island', 'Species'], ['penguins']),
  task('Days of each weather', 'pie', largest(days('weather'), 'days'), ['weather'], ['days']),
  task('Films by genre', 'donut', largest(summarize(movies, ['Major Genre'], 'films', 'count'), 'films'), ['Major Genre'], ['films']),
  task('Power and economy', 'scatter', cars, ['Origin'], ['Horsepower', 'Miles_per_Gallon']),
  task('Beaks', 'scatter', penguins, ['Species'], ['Beak Length (mm)', 'Beak Depth (mm)']),
  task('Ratings', 'histogram', movies.filter((row) => row['IMDB Rating'] !== null), [], ['IMDB Rating']),
  task('Body mass', 'boxPlot', penguins, ['Species'], ['Body Mass (g)']),
  task('Change in jobs', 'heatmap', withMonths(rowsIn('us-employment.csv'), 'month'), ['month', 'year'], ['nonfarm_change']),
  task('Six industries', 'line', firstOf(jobs, 'series', 6), ['date'], ['rate'], 'series'),
  task('Twenty countries', 'line', firstOf(world, 'country', 20), ['year'], ['life_expect'], 'country'),
  task('Barley at six sites', 'bar', among(barley, 'year', ['1931']), ['variety'], ['yield'], 'site'),
  task('A table of films', 'table', largest(movies, 'Worldwide Gross', 8), ['Title', 'Release Date', 'Director'], ['Worldwide Gross', 'IMDB Rating']),
];
