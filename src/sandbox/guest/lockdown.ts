// Runs inside QuickJS before the libraries, so that they cannot keep a way to compile text (_.template).

function refuse(): never {
  throw new EvalError('code cannot be made from text: eval and Function are unavailable');
}
refuse.prototype = Function.prototype;

// Each kind of function leads to a compiler through its `constructor`.
for (const sample of [function () {}, function* () {}, async function () {}, async function* () {}]) {
  Object.defineProperty(Object.getPrototypeOf(sample), 'constructor', { value: refuse });
}

// lodash needs `self` and `Function` while it loads. main.ts then removes them.
Object.assign(globalThis, { self: globalThis, Function: refuse });
Reflect.deleteProperty(globalThis, 'eval');
