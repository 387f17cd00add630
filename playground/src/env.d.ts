/// <reference types="vite/client" />

declare module 'chartfold/schema.json' {
  const schema: import('./editor/schema.js').SchemaNode;
  export default schema;
}
