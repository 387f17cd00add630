import { prepareDocument } from '../sandbox/prepare.js';

/** Lets `prepare()` run a document's `dynamicFilter` code. */
export const filterCode = { name: 'filterCode', prepare: prepareDocument } as const;
