// Checks what editors show: each public option has a doc comment, and each public function an example.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { WORKING_TREE } from '../../scripts/compatibility/builds.js';
import { compileDeclarations, exportedSymbols, listEntryPoints } from '../../scripts/compatibility/surface.js';
import { PAGES } from '../support/manual.js';

const entryPoints = listEntryPoints(WORKING_TREE);
const program = compileDeclarations(entryPoints);
const checker = program.getTypeChecker();
/** The sections of the packages' READMEs, each with its heading as its first line. */
const sections = PAGES.filter(([path]) => path.startsWith('packages/')).flatMap(([, text]) => text.split(/^#+ /m));
const hasSection = (name: string): boolean =>
  sections.some(
    (section) => section.startsWith(`${name}\n`) && new RegExp(`\`\`\`ts\n[^]*\\b${name}\\(`).test(section),
  );

const isOurs = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

function findFaults(symbol: ts.Symbol, name: string): string[] {
  if (/(Options|Draft|Limits)$/.test(name)) {
    const options = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs);
    const bare = options.filter((one) => !one.getDocumentationComment(checker).length && !one.getJsDocTags().length);
    return bare.map((option) => `${name}.${option.name} has no doc comment`);
  }
  if (!(symbol.flags & ts.SymbolFlags.Function) || name === 'default') return [];
  return [
    ...(symbol.getJsDocTags().some((tag) => tag.name === 'example') ? [] : [`${name} has no @example`]),
    ...(hasSection(name) ? [] : [`${name} has no section with an example in a README`]),
  ];
}

test.each(entryPoints)('each option of $specifier has a comment, and each function an example', (entryPoint) => {
  const faults = exportedSymbols(program, entryPoint).flatMap((exported) =>
    findFaults(exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported, exported.name),
  );
  expect(faults).toEqual([]);
});
