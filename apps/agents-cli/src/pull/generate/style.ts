export interface Style {
  quote: "'" | '"';
  indent: string;
  semicolons: boolean;
  trailingCommas: boolean;
  lineEnd: '\n' | '\r\n';
  sdkSpecifier: string;
  importExtension: '' | '.js' | '.ts';
}

export const LINE_WIDTH = 100;

export const DEFAULT_STYLE: Style = {
  quote: "'",
  indent: '  ',
  semicolons: true,
  trailingCommas: true,
  lineEnd: '\n',
  sdkSpecifier: 'tandem-agents',
  importExtension: '',
};

// Imports show most of a style, and unlike other lines are seldom found inside a prompt.
const IMPORT_END = /^(?:import|export|\})[^\n'"]*?\bfrom\s*(['"])([^\n'"]+)\1(;?)/gm;
const SDK_SPECIFIER = /^(tandem-agents|@(tandem|inkeep)\/agents-sdk)$/;
/** The second line of a block that starts at the margin. */
const FIRST_INDENT = /^\S[^\n]*[{[]\r?\n([ \t]+)\S/gm;
/** The last character of an object that is an argument and ends on a line of its own. */
const BEFORE_CLOSING = /([,'"`\]\w])\r?\n[ \t]*\}\)/g;

/** The style that most of these source texts have. What they do not show is taken from `fallback`. */
export function detectStyle(texts: Iterable<string>, fallback: Style = DEFAULT_STYLE): Style {
  const all = [...texts].map((text) => text.replace(/^\uFEFF/, ''));
  const matches = (pattern: RegExp): string[][] => all.flatMap((text) => [...text.matchAll(pattern)]);
  const imports = matches(IMPORT_END);
  const specifiers = imports.map(([, , specifier = '']) => specifier);
  const ownFiles = specifiers.filter(
    (specifier) => specifier.startsWith('.') && !specifier.endsWith('.json'),
  );
  const elect = <Key extends keyof Style>(key: Key, votes: Style[Key][]): Style[Key] =>
    commonest(votes) ?? fallback[key];
  return {
    quote: elect(
      'quote',
      imports.map(([, quote]) => (quote === '"' ? '"' : "'")),
    ),
    indent: elect(
      'indent',
      matches(FIRST_INDENT).map(([, indent = '']) => indent),
    ),
    semicolons: elect(
      'semicolons',
      imports.map(([, , , semicolon]) => semicolon === ';'),
    ),
    trailingCommas: elect(
      'trailingCommas',
      matches(BEFORE_CLOSING).map(([, last]) => last === ','),
    ),
    lineEnd: elect(
      'lineEnd',
      matches(/\r?\n/g).map(([end]) => (end === '\n' ? '\n' : '\r\n')),
    ),
    sdkSpecifier: elect(
      'sdkSpecifier',
      specifiers.filter((specifier) => SDK_SPECIFIER.test(specifier)),
    ),
    importExtension: elect('importExtension', ownFiles.map(extensionOf)),
  };
}

function extensionOf(specifier: string): Style['importExtension'] {
  return (['.js', '.ts'] as const).find((extension) => specifier.endsWith(extension)) ?? '';
}

function commonest<Vote>(votes: Vote[]): Vote | undefined {
  const counts = new Map<Vote, number>();
  for (const vote of votes) counts.set(vote, (counts.get(vote) ?? 0) + 1);
  return [...counts].sort(([, left], [, right]) => right - left)[0]?.[0];
}
