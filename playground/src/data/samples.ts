import type { ChartType } from 'chartfold';

export interface Sample {
  name: string;
  about: string;
  source: string;
  /** The type whose icon stands for it. */
  look: ChartType;
  load(): Promise<{ default: string }>;
}

/** Whole tables of vega-datasets. They are read and charted just as a user's file is. */
export const samples: Sample[] = [
  {
    name: 'Weather',
    about: 'Four years of days in Seattle',
    source: 'NOAA',
    look: 'line',
    load: () => import('vega-datasets/data/seattle-weather.csv?raw'),
  },
  {
    name: 'Cars',
    about: 'Models of 1970 to 1982',
    source: 'StatLib',
    look: 'histogram',
    load: () => import('vega-datasets/data/cars.json?raw'),
  },
  {
    name: 'Penguins',
    about: 'Three species, measured',
    source: 'Palmer Station Antarctica LTER',
    look: 'scatter',
    load: () => import('vega-datasets/data/penguins.json?raw'),
  },
  {
    name: 'Gapminder',
    about: 'Fifty years of lives and births',
    source: 'Gapminder Foundation',
    look: 'raceBar',
    load: () => import('vega-datasets/data/gapminder.json?raw'),
  },
];
