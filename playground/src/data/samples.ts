import type { ChartType } from 'chartfold';

export interface Sample {
  name: string;
  about: string;
  source: string;
  /** Which of the recommended charts it opens with. */
  chartType: ChartType;
  /** Names for the columns whose keys are terse. */
  labels?: Record<string, string>;
  load(): Promise<{ default: string }>;
}

/** Whole tables of vega-datasets. They are read and charted just as a user's file is. */
export const samples: Sample[] = [
  {
    name: 'Weather',
    about: 'Four years in Seattle',
    source: 'NOAA',
    chartType: 'rangeArea',
    labels: { temp_max: 'Daily high', temp_min: 'Daily low' },
    load: () => import('vega-datasets/data/seattle-weather.csv?raw'),
  },
  {
    name: 'Cars',
    about: 'Models of 1970 to 1982',
    source: 'StatLib',
    chartType: 'boxPlot',
    labels: { Miles_per_Gallon: 'Miles per gallon', Weight_in_lbs: 'Weight (lb)' },
    load: () => import('vega-datasets/data/cars.json?raw'),
  },
  {
    name: 'Penguins',
    about: 'Three species',
    source: 'Palmer Station Antarctica LTER',
    chartType: 'scatter',
    load: () => import('vega-datasets/data/penguins.json?raw'),
  },
  {
    name: 'Gapminder',
    about: 'Fifty years of countries',
    source: 'Gapminder Foundation',
    chartType: 'raceBar',
    labels: { pop: 'Population', life_expect: 'Life expectancy' },
    load: () => import('vega-datasets/data/gapminder.json?raw'),
  },
];
