import { dirname } from 'node:path';
import { transform } from 'sucrase';
import { sourceTag } from './function-source.ts';
import { analyseScopes, type SourceFunction } from './scopes.ts';
import type { SourceFile } from './source-file.ts';

/** Turns a project's file into an ES module that Node can run. Every line keeps its number. */
export function toJavaScript(file: SourceFile): string {
  const { functions, globals } = analyseScopes(file);
  const { code } = transform(tagFunctions(file, functions), {
    transforms: ['typescript'],
    disableESTransforms: true,
    filePath: file.path,
  });
  return commonJsGlobals(file.path, globals) + code.replace(/^#!.*/, '');
}

function tagFunctions({ path, text }: SourceFile, functions: SourceFunction[]): string {
  let tagged = '';
  let position = 0;
  for (const { bodyStart, ...source } of functions.toSorted((a, b) => a.bodyStart - b.bodyStart)) {
    tagged += text.slice(position, bodyStart) + sourceTag({ path, ...source });
    position = bodyStart;
  }
  return tagged + text.slice(position);
}

/** Projects that were written for other TypeScript runners use these names next to `import`. */
function commonJsGlobals(path: string, used: Set<string>): string {
  const values = {
    __filename: JSON.stringify(path),
    __dirname: JSON.stringify(dirname(path)),
    require: `process.getBuiltinModule('node:module').createRequire(import.meta.url)`,
  };
  return Object.entries(values)
    .map(([name, value]) => (used.has(name) ? `const ${name} = ${value}; ` : ''))
    .join('');
}
