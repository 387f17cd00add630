import type { ChartType } from 'chartfold';

export interface Sample {
  name: string;
  about: string;
  source: string;
  /** Which of the recommended charts it opens with. */
  chartType: ChartType;
  load(): Promise<{ default: string }>;
}

/** Whole tables of vega-datasets. They are read and charted just as a user's file is. */
export const samples: Sample[] = [
  {
    name: 'Weather',
    about: 'Four years in Seattle',
    source: 'NOAA',
    chartType: 'rangeArea',
    load: () => import('vega-datasets/data/seattle-weather.csv?raw'),
  },
  {
    name: 'Cars',
    about: 'Models of 1970 to 1982',
    source: 'StatLib',
    chartType: 'boxPlot',
    load: () => import('vega-datasets/data/cars.json?raw'),
  },
  {
    name: 'Penguins',
    about: 'Three species, measured',
    source: 'Palmer Station Antarctica LTER',
    chartType: 'scatter',
    load: () => import('vega-datasets/data/penguins.json?raw'),
  },
  {
    name: 'Gapminder',
    about: 'Fifty years of countries',
    source: 'Gapminder Foundation',
    chartType: 'raceBar',
    load: () => import('vega-datasets/data/gapminder.json?raw'),
  },
];
