import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { inProject } from '../sandbox-worker.js';

const sourceFiles = (): ts.SourceFile[] =>
  ['src', 'builders'].flatMap((folder) =>
    readdirSync(inProject(folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => inProject(`${folder}/${file}`))
      .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true)),
  );

function* descendants(root: ts.Node): Generator<ts.Node> {
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop()!;
    yield node;
    node.forEachChild((child) => void waiting.push(child));
  }
}

const nameOf = (node: ts.Node): string => (node as ts.NamedDeclaration).name?.getText() ?? '';

/** The words that an expression can come to. */
function wordsOf(node?: ts.Node): string[] {
  if (node && ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(wordsOf);
  return node && ts.isStringLiteral(node) && /^[a-z]+(-[a-z]+)*$/.test(node.text) ? [node.text] : [];
}

interface Signature {
  name: string;
  /** Which argument is a diagnostic's code, or -1. */
  place: number;
  required: number;
}

const signaturesIn = (nodes: ts.Node[]): Signature[] =>
  nodes.filter(ts.isFunctionLike).map((node) => {
    const name = (nameOf(node) || nameOf(node.parent)).toLowerCase();
    const parameters = node.parameters.map(nameOf);
    // Filter code is called `code` too.
    const reports = /warn|message|problem|path/.test([name, parameters].join());
    const required = node.parameters.filter((one) => !one.questionToken && !one.initializer).length;
    return { name, place: reports ? parameters.indexOf('code') : -1, required };
  });

/** Every diagnostic code in the source: what is passed as a parameter called `code`, or stands as `code` beside a `message`. */
export function findCodes(): string[] {
  const files = sourceFiles().map((file) => [...descendants(file)]);
  const reporters = files.flatMap(signaturesIn).filter(({ name, place }) => name && place >= 0);
  const codes = files.flatMap((nodes) => {
    const own = signaturesIn(nodes);
    const passedTo = ({ expression, arguments: given }: ts.CallExpression): string[] => {
      const isBare = ts.isIdentifier(expression);
      const name = (isBare ? expression.text : nameOf(expression)).toLowerCase();
      const known = isBare && own.some((other) => other.name === name) ? own : reporters;
      const words = known
        .filter((other) => other.name === name && other.required <= given.length)
        .map(({ place }) => wordsOf(given[place]));
      return words.find(({ length }) => length > 0) ?? [];
    };
    return nodes.flatMap((node) => {
      if (ts.isCallExpression(node)) return passedTo(node);
      if (ts.isPropertyAssignment(node) && nameOf(node) === 'code')
        return node.parent.properties.map(nameOf).includes('message') ? wordsOf(node.initializer) : [];
      // A code and its message may be chosen first and reported later.
      if (ts.isArrayLiteralExpression(node) && ts.isBinaryExpression(node.parent))
        return node.parent.left.getText() === 'problem' ? wordsOf(node.elements[0]) : [];
      return [];
    });
  });
  return [...new Set(codes)].sort();
}
