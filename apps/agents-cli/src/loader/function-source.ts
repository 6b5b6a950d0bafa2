// A function travels to the server as text, and that text has to be what its author wrote. So the
// transform leaves a comment in each function that holds the original, and `toString()` reads it back.
import { formatPlace } from './place.ts';
import type { OuterVariable } from './scopes.ts';

export interface FunctionSource {
  path: string;
  text: string;
  outerVariables: OuterVariable[];
}

const TAG = /\/\*@source:([\w-]+)\*\//g;

/** The functions whose text has been asked for, by that text. */
const printedFunctions = new Map<string, FunctionSource>();

/** A comment on one line, so that line numbers stay as they are. */
export function sourceTag(source: FunctionSource): string {
  return `/*@source:${Buffer.from(JSON.stringify(source)).toString('base64url')}*/`;
}

/** From now on, `toString()` on a function of a project gives its author's text, types included. */
export function revealFunctionSources(): void {
  const compiledText = Function.prototype.toString;
  Function.prototype.toString = function (): string {
    const compiled = compiledText.call(this);
    const source = /^class[\s{]/.test(compiled) ? undefined : outermostSource(compiled);
    if (!source) return compiled.replace(TAG, '');
    printedFunctions.set(source.text, source);
    return source.text;
  };
}

function outermostSource(compiled: string): FunctionSource | undefined {
  const sources = [...compiled.matchAll(TAG)].map(
    ([, encoded = '']): FunctionSource => JSON.parse(Buffer.from(encoded, 'base64url').toString()),
  );
  return sources.sort((left, right) => right.text.length - left.text.length)[0];
}

/** Says, for each outer variable that the function with this text uses, where it does and what to do. */
export function describeOuterVariables(owner: string, code: string): string[] {
  const source = printedFunctions.get(code);
  return (source?.outerVariables ?? []).map(({ name, line, isImport }) => {
    const place = formatPlace({ path: source?.path ?? '', line });
    const advice = isImport
      ? 'imported outside it. Load packages inside the function, with import() or require(), and move your own code into it'
      : 'declared outside it. Move the declaration into the function';
    return `${place}: ${owner} uses "${name}", which is ${advice}.`;
  });
}
