// What the global `chartfold` holds. scripts/script-tag.ts bundles it into dist/chartfold.min.js.
export * from './index.js';
export * from './dom/index.js';
