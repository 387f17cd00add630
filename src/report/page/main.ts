// The script of a report's page. The build bundles it into ../assets.generated.json.
import { registeredMaps } from '../../charts/map/registry.js';
import { unpackContent } from './content.js';
import { connectControls } from './controls.js';
import { connectParts } from './parts.js';
import { connectSlides } from './slides.js';
import { State } from './state.js';

const content = unpackContent((document.currentScript as HTMLScriptElement & { content: string }).content);
for (const [name, regions] of content.maps) registeredMaps.set(name, regions);
const state = new State(content);
connectControls(content, state);
connectParts(content, state);
if (content.layout === 'slides') connectSlides();
