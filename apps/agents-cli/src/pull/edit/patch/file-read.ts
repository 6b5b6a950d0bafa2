import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { lookUp } from '@tandem/agents-core';
import { ts } from 'ts-morph';
import { realPathOf } from '../../../files.ts';
import { at, follow, type Site } from '../source/site.ts';
import type { Sources } from '../source/sources.ts';
import { calleeName } from '../source/syntax.ts';

const PATH_FUNCTIONS: Record<string, (...values: string[]) => string> = {
  join,
  resolve,
  dirname: (path = '') => dirname(path),
  cwd: () => process.cwd(),
  fileURLToPath: (url = '') => fileURLToPath(url),
  URL: (url = '', base) => new URL(url, base).href,
};

/** The file that a call of `readFileSync` or `readFile` reads, if its path can be told without running it. */
export function fileReadBy(sources: Sources, site: Site): string | undefined {
  const { node } = site;
  const argument =
    ts.isCallExpression(node) && /^readFile(Sync)?$/.test(calleeName(node) ?? '') && node.arguments[0];
  const path = argument ? pathFrom(sources, at(site, argument)) : undefined;
  return path && realPathOf(path.startsWith('file:') ? fileURLToPath(path) : resolve(path));
}

function pathFrom(sources: Sources, start: Site): string | undefined {
  const site = follow(sources, start);
  const { node } = site;
  const all = (nodes: readonly ts.Node[]): string[] | undefined => {
    const values = nodes.map((each) => pathFrom(sources, at(site, each)));
    return values.every((value) => value !== undefined) ? values : undefined;
  };
  if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) return node.text;
  if (ts.isTemplateExpression(node)) {
    return all([node.head, ...node.templateSpans.flatMap((span) => [span.expression, span.literal])])?.join(
      '',
    );
  }
  if (ts.isBinaryExpression(node)) return all([node.left, node.right])?.join('');
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const values = all(node.arguments ?? []);
    return values && lookUp(PATH_FUNCTIONS, calleeName(node) ?? '')?.(...values);
  }
  const { fileName } = node.getSourceFile();
  const name = node.getText().replace(/^(__|import\.meta\.)/, '.');
  return lookUp(
    { '.dirname': dirname(fileName), '.filename': fileName, '.url': pathToFileURL(fileName).href },
    name,
  );
}
