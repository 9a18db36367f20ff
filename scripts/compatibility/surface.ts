// The names that a program can rely on in a build, each as a line such as `@imf/message Message.from`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { type Build, publishedPackages, runCommand } from './builds.js';

export interface EntryPoint {
  /** As it is imported. */
  specifier: string;
  /** The path of its declarations. */
  types: string;
}

interface Manifest {
  name: string;
  exports?: Record<string, { import?: { types: string } }>;
}

/** The public entry points of one package. */
function entryPointsIn(packageFolder: string): EntryPoint[] {
  const { name, exports = {} }: Manifest = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([path, target]) => {
    if (!target.import || path === './internal') return [];
    return { specifier: name + path.slice(1), types: join(packageFolder, target.import.types) };
  });
}

/** The public entry points of the single packages. */
export function listEntryPoints(folder: string): EntryPoint[] {
  return publishedPackages(folder).flatMap((name) => entryPointsIn(join(folder, 'packages', name)));
}

export function compileDeclarations(entryPoints: EntryPoint[]): ts.Program {
  const files = entryPoints.map(({ types }) => types);
  return ts.createProgram(files, { module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, strict: true });
}

export function exportedSymbols(program: ts.Program, { types }: EntryPoint): ts.Symbol[] {
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types) as ts.Node) as ts.Symbol);
}

/** The members of a class or interface, or the strings of a union. */
function membersOf(checker: ts.TypeChecker, symbol: ts.Symbol): string[] {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion()) return type.types.flatMap((member) => (member.isStringLiteral() ? `"${member.value}"` : []));
  return type.getProperties().flatMap(({ name }) => (/^(#|__)/.test(name) ? [] : name));
}

function listExports(folder: string): string[] {
  const entryPoints = [...listEntryPoints(folder), ...entryPointsIn(folder)];
  const program = compileDeclarations(entryPoints);
  const checker = program.getTypeChecker();
  return entryPoints.flatMap((entryPoint) =>
    exportedSymbols(program, entryPoint).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${entryPoint.specifier} ${exported.name}`;
      return [name, ...membersOf(checker, symbol).map((member) => `${name}.${member}`)];
    }),
  );
}

/** A command's help, and that of the limit flags if it points there. The first releases list them under each command. */
function helpOf(folder: string, name: string): string {
  const help = runCommand(folder, [name, '--help']).stdout;
  return help.includes('imf help limits') ? help + runCommand(folder, ['help', 'limits']).stdout : help;
}

/** The help text of each command, by its name. */
export function listCommands(folder: string): Map<string, string> {
  const table = runCommand(folder, ['--help']).stdout.split(/^(?:Commands|Read mail):/m)[1];
  const names = Array.from(table.matchAll(/^ {2}(?!help|imf)(\w+) /gm), ([, name]) => name);
  return new Map(names.map((name) => [name, helpOf(folder, name)]));
}

/** Each spelling of each flag, and each of its choices. */
function flagsIn(help: string): string[] {
  const entries = help.split(/^ {2}(?=-)/m).slice(1);
  return entries.flatMap((entry) => {
    const spellings = /^(?:-\w, )?--[\w-]+/.exec(entry)?.[0].split(', ') ?? [];
    const choices = /\(choices:([^)]*)\)/.exec(entry)?.[1].match(/"[^"]+"/g) ?? [];
    return [...spellings, ...choices.map((choice) => `${spellings.at(-1)} ${choice}`)];
  });
}

export function listSurface({ folder, library }: Build): Set<string> {
  const commands = [...listCommands(folder)];
  return new Set([
    ...listExports(folder),
    ...Object.keys(library).map((name) => `@imf/all ${name} at run time`),
    ...Object.getOwnPropertyNames(library.Message.prototype).map((name) => `Message.${name} at run time`),
    ...library.listDiagnostics().map(({ code }) => `diagnostic ${code}`),
    ...commands.flatMap(([name, help]) => flagsIn(help).map((flag) => `imf ${name} ${flag}`)),
  ]);
}
