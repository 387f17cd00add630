import ts from 'typescript';
import { inProject } from '../sandbox-worker.js';
import { entries, type Entry } from './entries.js';
import { oneLine } from './markdown.js';

export interface Member {
  signature: string;
  comment: string;
}

export interface ApiItem {
  name: string;
  kind: 'class' | 'function' | 'constant' | 'type';
  /** The same for every name and entry that exports one thing. */
  symbol: ts.Symbol;
  /** Where it is declared, from the project's root. */
  file: string;
  declaration: string;
  comment: string;
  members: Member[];
  /** The project's named types that its declaration and its members refer to. */
  uses(): ApiItem[];
}

const { SymbolFlags, TypeFormatFlags } = ts;
const FORMAT =
  TypeFormatFlags.NoTruncation |
  TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  TypeFormatFlags.UseSingleQuotesForStringLiteralType;

const WIDTH = 88;

const printer = ts.createPrinter({ removeComments: true });
const print = (node: ts.Node): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const isOwn = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('node_modules');

const isOfDocument = (node: ts.Node): boolean =>
  node.getSourceFile().fileName.includes('/src/document/types/');
const isHidden = (node: ts.Declaration): boolean =>
  !isOwn(node) ||
  Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/** A member that a mapped type makes has no declaration. The keys of a document have a reference of their own. */
const isListed = ({ name, declarations = [] }: ts.Symbol): boolean =>
  !/^(#|__@|prototype$)/.test(name) && !declarations.some((node) => isHidden(node) || isOfDocument(node));

/** The compiler spells out some names that the source has shorter ones for. */
const tidy = (text: string): string =>
  oneLine(text)
    .replaceAll('<ArrayBufferLike>', '')
    .replace(/\(keyof OptionsByType\)|keyof OptionsByType/g, 'ChartType')
    .replaceAll('Readonly<Record<string, unknown>>[]', 'Row[]')
    .replaceAll('; }', ' }');

/** Everything that each entry exports, with its doc comments. */
export function readApi(): Map<Entry, ApiItem[]> {
  const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, inProject(''));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const commentOf = (symbol: ts.Symbol): string =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker));

  function callText(name: string, signature: ts.Signature, returns = true): string {
    const { parameters, typeParameters } = signature.declaration as ts.SignatureDeclaration;
    const generics = typeParameters ? `<${typeParameters.map(print).join(', ')}>` : '';
    const given = parameters.map((one) => {
      const label = ts.isIdentifier(one.name) ? one.name.text : 'options';
      const type = one.type ? print(one.type) : checker.typeToString(checker.getTypeAtLocation(one));
      return `${one.dotDotDotToken ? '...' : ''}${label}${one.questionToken || one.initializer ? '?' : ''}: ${type}`;
    });
    const result = returns ? `: ${checker.typeToString(signature.getReturnType(), undefined, FORMAT)}` : '';
    const line = tidy(`${name}${generics}(${given.join(', ')})${result}`);
    if (line.length <= WIDTH || !name.startsWith('function')) return line;
    return `${name}${generics}(\n${given.map((one) => `  ${tidy(one)},\n`).join('')})${tidy(result)}`;
  }

  function memberOf(symbol: ts.Symbol, prefix = ''): Member[] {
    const node = symbol.declarations?.[0] as ts.PropertySignature | undefined;
    const type = checker.getTypeOfSymbol(symbol);
    const isOptional = Boolean(symbol.flags & SymbolFlags.Optional);
    const name = `${prefix}${symbol.name}${isOptional ? '?' : ''}`;
    const comment = commentOf(symbol);
    if (symbol.flags & SymbolFlags.Method) {
      const signatures = type.getNonNullableType().getCallSignatures();
      return signatures.map((signature) => ({
        signature: callText(name, signature),
        comment: ts.displayPartsToString(signature.getDocumentationComment(checker)) || comment,
      }));
    }
    const text = checker.typeToString(type, undefined, FORMAT);
    const isWritten =
      node?.type && !(symbol.flags & SymbolFlags.Transient) && !/typeof/.test(print(node.type));
    const written = isWritten ? print(node.type!) : isOptional ? text.replace(/ \| undefined$/, '') : text;
    return [{ signature: tidy(`${name}: ${written}`), comment }];
  }

  function typesIn(node: ts.Node): ts.Symbol[] {
    const found = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
    const symbols = found ? [resolve(found)] : [];
    node.forEachChild((child) => void (ts.isBlock(child) || symbols.push(...typesIn(child))));
    return symbols.filter(
      ({ flags, declarations }) =>
        flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias) && isOwn(declarations![0]),
    );
  }

  function itemOf(name: string, symbol: ts.Symbol): ApiItem {
    const node = symbol.declarations![0];
    const value = checker.getTypeOfSymbol(symbol);
    const membersIn = (type: ts.Type): ts.Symbol[] => type.getProperties().filter(isListed);
    const item = (
      kind: ApiItem['kind'],
      declaration: string,
      own: ts.Symbol[] = [],
      statics: ts.Symbol[] = [],
    ): ApiItem => ({
      name,
      kind,
      symbol,
      file: node.getSourceFile().fileName.slice(inProject('').length),
      declaration,
      comment: commentOf(symbol),
      members: [
        ...statics.flatMap((one) => memberOf(one, 'static ')),
        ...own.flatMap((one) => memberOf(one)),
      ],
      uses: () =>
        [
          ...(ts.isClassDeclaration(node) ? [] : symbol.declarations!),
          ...own.flatMap(({ declarations = [] }) => declarations),
        ]
          .flatMap(typesIn)
          .map((type) => itemOf(type.name, type)),
    });

    if (!isOwn(node))
      return {
        ...item('type', ''),
        comment: `The type of this name from \`${/.*node_modules\/([^/]+)/.exec(node.getSourceFile().fileName)![1]}\`.`,
      };
    const declared = checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.flags & SymbolFlags.Class) {
      const made = value.getConstructSignatures().map((one) => callText(`new ${name}`, one, false));
      return item('class', made.join('\n'), membersIn(declared), membersIn(value));
    }
    if (ts.isInterfaceDeclaration(node)) return item('type', '', membersIn(declared));
    if (ts.isTypeAliasDeclaration(node)) return item('type', node.getText().replace(/^export /, ''));
    const calls = value.getCallSignatures();
    if (calls.length > 0 && value.getProperties().length === 0)
      return item('function', calls.map((one) => callText(`function ${name}`, one)).join('\n'));
    const isLiteral = !(node as ts.VariableDeclaration).type && calls.length === 0;
    return isLiteral
      ? item('constant', '', membersIn(value))
      : item('constant', tidy(`const ${name}: ${checker.typeToString(value, undefined, FORMAT)}`));
  }

  const exportsOf = ({ file }: Entry): ApiItem[] =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map((alias) => itemOf(alias.name, resolve(alias)))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return new Map(entries.map((entry) => [entry, exportsOf(entry)]));
}
