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

function parses(body: string): boolean {
  try {
    compileFunction(body);
    return true;
  } catch {
    return false;
  }
}

async function toJavaScript(code: string): Promise<string> {
  const plain = readings(code).find(parses);
  if (plain) return plain;
  const { transform } = await import('sucrase');
  let problem = '';
  for (const reading of readings(code)) {
    try {
      const body = transform(reading, { transforms: ['typescript'], disableESTransforms: true }).code;
      compileFunction(body);
      return body;
    } catch (error) {
      problem = messageOf(error).replace(/\((\d+):\d+\)$/, '(line $1)');
    }
  }
  throw new SandboxError(
    'syntax',
    `The code is not one valid JavaScript or TypeScript function: ${problem}. Write it as "async (input) => { … }", and load packages inside it with require() or import().`,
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
