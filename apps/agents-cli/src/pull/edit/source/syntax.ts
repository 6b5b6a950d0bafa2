import { ts } from 'ts-morph';

/** The expression without what leaves its value alone: brackets, `as`, `satisfies`, `!` and `await`. */
export function unwrap(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The opposite of `unwrap`: the expression with all that is wrapped around it. */
export function withWrappers(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node)
  );
}

/** The key of a property or binding, unless it is computed at run time. */
export function keyText(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name)) {
    return ts.isStringLiteralLike(name.expression) ? name.expression.text : undefined;
  }
  return ts.isIdentifier(name) || ts.isLiteralExpression(name) ? name.text : undefined;
}

/** The key that `a.key` or `a['key']` reads. */
export function accessedKey(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const isFixed = ts.isElementAccessExpression(node) && ts.isLiteralExpression(node.argumentExpression);
  return isFixed ? keyText(node.argumentExpression) : undefined;
}

/** `name` for both `name(…)` and `owner.name(…)`. */
export function calleeName(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  return ts.isIdentifier(node.expression) ? node.expression.text : accessedKey(node.expression);
}

export type MethodCall = ts.CallExpression & { expression: ts.PropertyAccessExpression };

export function isMethodCall(node: ts.Node, ...names: string[]): node is MethodCall {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  return names.length === 0 || names.includes(node.expression.name.text);
}

export type FunctionNode =
  ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration;

export function isFunction(node: ts.Node): node is FunctionNode {
  return (
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node)
  );
}

/** What a function gives, if only declarations come before its one `return`. */
export function returnedBy({ body }: FunctionNode): ts.Node | undefined {
  if (!body || !ts.isBlock(body)) return body;
  const last = body.statements.at(-1);
  const isStraight = body.statements.slice(0, -1).every(ts.isVariableStatement);
  return last && isStraight && ts.isReturnStatement(last) ? last.expression : undefined;
}

/** Whether the expression is data and nothing else, so that replacing it takes no code away. */
export function isPlainData(wrapped: ts.Node): boolean {
  const node = unwrap(wrapped);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isPlainData);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((each) => ts.isPropertyAssignment(each) && isPlainData(each.initializer));
  }
  if (ts.isPrefixUnaryExpression(node)) return isPlainData(node.operand);
  return ts.isLiteralExpression(node) || ['true', 'false', 'null', 'undefined'].includes(node.getText());
}

export function descendants(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return nodes;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

/** The statement of the file itself that holds the node. */
export function topStatement(node: ts.Node): ts.Node {
  return ts.isSourceFile(node.parent) ? node : topStatement(node.parent);
}

export function isExported(statement: ts.Node): boolean {
  return hasModifier(statement, ts.SyntaxKind.ExportKeyword);
}

export function hasModifier(node: ts.Node, modifier: ts.SyntaxKind): boolean {
  return (ts.canHaveModifiers(node) && ts.getModifiers(node)?.some(({ kind }) => kind === modifier)) || false;
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The white space that starts the node's first line. */
export function indentationOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(lineStart(text, node.getStart()), node.getStart()))?.[0] ?? '';
}

export function placeOf(node: ts.Node): { file: string; line: number } {
  const file = node.getSourceFile();
  return { file: file.fileName, line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1 };
}

/** The start of the node's text, for a message. */
export function excerptOf(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ');
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

/** Whether the node is both key and value, as in `{ prompt }`. */
export function isShorthand(node: ts.Node): boolean {
  return ts.isShorthandPropertyAssignment(node.parent);
}
