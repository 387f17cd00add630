import type { Schema } from 'ts-json-schema-generator';
import ts from 'typescript';
import manifest from '../package.json' with { type: 'json' };
import { createProgram } from '../src/cli/program.js';
import { findCodes } from './manual/find-codes.js';
import { inProject } from './sandbox-worker.js';
import { schemaOf } from './schema.js';

export const RELEASED_FILE = inProject('tests/api/released.json');

/** Every name that a user's program, document or script may depend on. */
export type PublicApi = Record<'exports' | 'documentKeys' | 'flags' | 'diagnosticCodes', string[]>;

const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort();

export const publicApi = (): PublicApi => ({
  exports: sorted(exportedNames()),
  documentKeys: sorted([...documentKeys('AnyVSeed'), ...documentKeys('Theme')]),
  flags: sorted(flags()),
  diagnosticCodes: sorted(findCodes()),
});

/** Each entry's values and types, with the members that are written in this project. */
function exportedNames(): string[] {
  const entries = Object.entries(manifest.exports).map(([name, target]) => ({
    name: `chartfold${name.slice(1)}`,
    file: typeof target === 'string' ? '' : inProject(target.default.replace(/^\.\/dist\/(.+)js$/, '$1ts')),
  }));
  const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, inProject(''));
  const program = ts.createProgram(entries.map(({ file }) => file).filter(Boolean), options);
  const checker = program.getTypeChecker();
  const isOwnAndPublic = ({ name, declarations = [] }: ts.Symbol): boolean =>
    !name.startsWith('#') &&
    declarations.some(
      (node) =>
        !node.getSourceFile().fileName.includes('node_modules') &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private),
    );

  return entries.flatMap(({ name, file }) => {
    const exported =
      file && checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
    const names = (exported || []).flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const sides = [
        ['value', ts.SymbolFlags.Value, checker.getTypeOfSymbol(symbol)],
        ['type', ts.SymbolFlags.Type, checker.getDeclaredTypeOfSymbol(symbol)],
      ] as const;
      return sides.flatMap(([side, flag, type]) => {
        if (!(symbol.flags & flag)) return [];
        // The parts of a lean kit are passed on whole, and have no members to promise.
        const members = name === 'chartfold/lean' ? [] : type.getProperties().filter(isOwnAndPublic);
        return ['', ...members.map((member) => `.${member.name}`)].map(
          (member) => `${name}: ${side} ${alias.name}${member}`,
        );
      });
    });
    return [name, ...names];
  });
}

/** Each key by its path, and each word that a key takes. Names of types play no part, as users never write them. */
function documentKeys(root: string): string[] {
  const definitions = schemaOf(root).definitions as Record<string, Schema>;
  const visit = (node: Schema, path: string, within: string[]): string[] => {
    if (node.$ref) {
      const name = decodeURIComponent(node.$ref.split('/').pop()!);
      // A theme's `config` repeats the document's options for every chart type.
      const isRepeat = within.includes(name) || (root === 'Theme' && name === 'Options');
      return isRepeat ? [] : visit(definitions[name], path, [...within, name]);
    }
    const words = node.enum ?? (node.const === undefined ? [] : [node.const]);
    return [
      ...(words.length > 0 ? words.map((word) => `${path}=${word}`) : []),
      ...[node.anyOf ?? [], node.items ?? []].flat().flatMap((part) => visit(part as Schema, path, within)),
      ...Object.entries(node.properties ?? {}).flatMap(([key, part]) => [
        `${path}.${key}`,
        ...visit(part as Schema, `${path}.${key}`, within),
      ]),
    ];
  };
  return visit(definitions[root], root === 'Theme' ? 'theme' : 'document', [root]);
}

function flags(): string[] {
  const program = createProgram();
  return [program, ...program.commands].flatMap((command) => [
    command.name(),
    ...command.options.flatMap(({ short, long }) =>
      [short ?? [], long ?? []].flat().map((flag) => `${command.name()} ${flag}`),
    ),
  ]);
}
