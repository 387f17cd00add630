export { createElement, createRef, StrictMode } from 'react';
export { flushSync } from 'react-dom';
export { createRoot } from 'react-dom/client';
export { Chart } from '../../../src/react/index.js';
