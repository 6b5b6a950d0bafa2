import { compileFunction } from 'node:vm';
import { messageOf } from '@tandem/agents-core';
import { LRUCache } from 'lru-cache';
import { SandboxError } from './sandbox-error.ts';

export interface CompiledFunction {
  id: number;
  /** JavaScript: a function body that returns the function. */
  body: string;
}

const CACHE_CHARACTERS = 16_000_000;

/**
 * The text of a method, `async execute(input) {…}`, is valid only inside an object. Any other function is
 * read as an initialiser, which lets comments and a semicolon surround it. Both keep line numbers.
 */
function readings(code: string): string[] {
  return [`return Object.values({ ${code}\n})[0];`, `const __function = ${code}\n;return __function;`];
}

type Attempt = { body: string } | { problem: string; line: number };

function attempt(reading: string, translate: (text: string) => string): Attempt {
  try {
    const body = translate(reading);
    compileFunction(body);
    return { body };
  } catch (error) {
    const [, problem = messageOf(error), line] = /^(.*) \((\d+):\d+\)$/.exec(messageOf(error)) ?? [];
    return { problem: line ? `${problem} (line ${line})` : problem, line: Number(line ?? Number.MAX_VALUE) };
  }
}

function firstValid(code: string, translate: (text: string) => string): string | undefined {
  for (const reading of readings(code)) {
    const result = attempt(reading, translate);
    if ('body' in result) return result.body;
  }
  return undefined;
}

/**
 * The reading that got furthest is the one that was meant. `async` is tried too, because without it
 * sucrase blames the parameters of an arrow function for any mistake in its body.
 */
function diagnose(code: string, translate: (text: string) => string): string | undefined {
  return [...readings(`async ${code}`), ...readings(code)]
    .map((reading) => attempt(reading, translate))
    .filter((result) => 'problem' in result)
    .sort((a, b) => a.line - b.line)
    .at(-1)?.problem;
}

async function toJavaScript(code: string): Promise<string> {
  const plain = firstValid(code, (text) => text);
  if (plain) return plain;
  const { transform } = await import('sucrase');
  const stripTypes = (text: string): string =>
    transform(text, { transforms: ['typescript'], disableESTransforms: true }).code;
  const stripped = firstValid(code, stripTypes);
  if (stripped) return stripped;
  throw new SandboxError(
    'syntax',
    `The code is not one valid JavaScript or TypeScript function: ${diagnose(code, stripTypes)}. Write it as "async (input) => { … }", and load packages inside it with require() or import().`,
  );
}

/** Parses a function's source without running it, once for each distinct text. */
export function createCompiler(): (code: string) => Promise<CompiledFunction> {
  const cache = new LRUCache<string, Promise<CompiledFunction>>({
    maxSize: CACHE_CHARACTERS,
    sizeCalculation: (_compiled, code) => code.length + 1000,
  });
  let nextId = 0;
  return (code) => {
    let compiled = cache.get(code);
    if (!compiled) {
      compiled = toJavaScript(code).then((body) => ({ id: nextId++, body }));
      cache.set(code, compiled);
    }
    return compiled;
  };
}
