/*! World outlines: Natural Earth (public domain). US outlines: US Census Bureau (public domain). Both by way of world-atlas and us-atlas, © Michael Bostock, ISC licence. */
import type { Topology } from 'topojson-specification';
import type { BuiltInMap } from '../../../data/places.js';
import usStates from './us-states.generated.json' with { type: 'json' };
import world from './world.generated.json' with { type: 'json' };

export type Topologies = Record<BuiltInMap, Topology>;

/** Written by scripts/outlines.ts. */
export const topologies = { world, usStates } as unknown as Topologies;
