import type { Dataset } from '../../document/types/dataset.js';
import type { Scheme } from '../themes.js';
import type { Content, Part } from './content.js';
import type { State } from './state.js';

export interface Place {
  element: HTMLElement;
  part: Part;
  content: Content;
  state: State;
}

/** Draws a part in its element. `dataset` is absent where its document holds its rows. */
export type Draw = (dataset: Dataset | undefined, scheme: Scheme) => void | Promise<void>;

/** What each of the page's lazy modules exports. */
export type Connect = (place: Place) => Draw;
