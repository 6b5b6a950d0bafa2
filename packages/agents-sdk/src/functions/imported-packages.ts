import { isBuiltin } from 'node:module';
import tokenize from 'js-tokens';

const LOADERS = new Set(['require', 'import']);
const LITERALS = new Set(['StringLiteral', 'NoSubstitutionTemplate']);
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

/** The npm packages that the source loads by `require('…')` or `import('…')`, sorted. */
export function findImportedPackages(source: string): string[] {
  const tokens = [...tokenize(source)].filter(({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type));
  const names = tokens.flatMap(({ value }, index) => {
    if (!LOADERS.has(value) || /^\??\.$/.test(tokens[index - 1]?.value ?? '')) return [];
    const [open, argument, next] = tokens.slice(index + 1, index + 4);
    if (open?.value !== '(' || !argument) return [];

    const isWhole = LITERALS.has(argument.type) && next?.value !== '+';
    // Of `lodash/${name}` or 'lodash/' + name, the start is enough if it holds the package's whole name.
    const isStart = argument.type === 'TemplateHead' || (LITERALS.has(argument.type) && !isWhole);
    const specifier = argument.value.slice(1, argument.type === 'TemplateHead' ? -2 : -1);
    const name = PACKAGE_NAME.exec(specifier)?.[0];
    if (!name || isBuiltin(specifier)) return [];
    return isWhole || (isStart && name !== specifier && !isBuiltin(name)) ? [name] : [];
  });
  return [...new Set(names)].sort();
}
