// esbuild turns each top-level `const` into a `var`, which V8 must then load at every use. This turns them back.
import { transform } from 'esbuild';
import type { Options } from 'tsup';
import ts from 'typescript';

type TsupPlugin = NonNullable<Options['plugins']>[number];

function namesIn(node: ts.Node, names = new Set<string>()): Set<string> {
  if (ts.isIdentifier(node)) names.add(node.text);
  node.forEachChild((child) => void namesIn(child, names));
  return names;
}

function targetOf(node: ts.Node): ts.Node | undefined {
  if (ts.isForInStatement(node) || ts.isForOfStatement(node)) return node.initializer;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const steps = node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
    return steps ? node.operand : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment ? node.left : undefined;
}

/** By name, whatever the scope: a name too many only leaves a `var` as it is. */
function findAssigned(node: ts.Node, assigned = new Set<string>()): Set<string> {
  const target = targetOf(node);
  if (target && !ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) {
    namesIn(target, assigned);
  }
  node.forEachChild((child) => void findAssigned(child, assigned));
  return assigned;
}

function restoreConstants(code: string): string {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest);
  const assigned = findAssigned(file);
  const statements = file.statements.filter(ts.isVariableStatement);
  const declared = statements.flatMap(({ declarationList }) =>
    declarationList.declarations.flatMap(({ name }) => [...namesIn(name)]),
  );
  function isConstant({ name, initializer }: ts.VariableDeclaration): boolean {
    if (!ts.isIdentifier(name) || !initializer || assigned.has(name.text)) return false;
    // An enum reads its own name before it has a value.
    const readsItself = ts.isCallExpression(initializer) && namesIn(initializer).has(name.text);
    return !readsItself && declared.indexOf(name.text) === declared.lastIndexOf(name.text);
  }
  const starts = statements
    .filter(({ declarationList }) => declarationList.declarations.every(isConstant))
    .map((statement) => statement.getStart(file));
  return [0, ...starts]
    .map((start, index) => code.slice(start, starts[index]))
    .map((piece, index) => (index ? piece.replace(/^var /, 'const ') : piece))
    .join('');
}

/** Minifying comes second, since it gives many variables one name. */
export const keepConstants = ({ minify }: { minify: boolean }): TsupPlugin => ({
  name: 'keep-constants',
  async renderChunk(code, { path }) {
    if (!/\.c?js$/.test(path)) return undefined;
    const restored = restoreConstants(code);
    if (!minify) return { code: restored };
    return { code: (await transform(restored, { minify, format: 'esm', target: 'node20' })).code };
  },
});
