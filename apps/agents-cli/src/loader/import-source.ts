import nodeModule from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '@tandem/agents-core';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import { isFile } from '../files.ts';
import { displayPath } from '../terminal/output.ts';
import { revealFunctionSources } from './function-source.ts';
import { installedOverlay } from './overlay.ts';
import { describePlace, type Place } from './place.ts';
import { isProjectUrl } from './project-files.ts';

const IMPORT_TIMEOUT_SECONDS = 30;

let hooksInstalled: Promise<void> | undefined;

/** Imports a user's TypeScript file. Like any import, it evaluates a file once per thread. */
export async function importSource(path: string): Promise<Record<string, unknown>> {
  hooksInstalled ??= installHooks();
  await hooksInstalled;
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_resolve, reject) => {
    const message = `${displayPath(path)} did not load in ${IMPORT_TIMEOUT_SECONDS} s. Look for a top-level await that never ends.`;
    timer = setTimeout(() => reject(new Error(message)), IMPORT_TIMEOUT_SECONDS * 1000);
  });
  try {
    return await withSourcePlace(() => Promise.race([import(pathToFileURL(path).href), timeout]));
  } finally {
    clearTimeout(timer);
  }
}

/** Runs a user's code. If it throws, the message says in which of their files and on which line. */
export async function withSourcePlace<T>(run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    const place = error instanceof Error ? firstProjectFrame(error.stack ?? '') : undefined;
    const message = messageOf(error) + adviceFor(error);
    throw new Error(place ? describePlace(place, message, readTextFile(place.path)) : message, {
      cause: error,
    });
  }
}

async function installHooks(): Promise<void> {
  revealFunctionSources();
  // The default of ten frames can end inside a library, before the user's own.
  Error.stackTraceLimit = 50;
  if (nodeModule.registerHooks) nodeModule.registerHooks(await import('./module-hooks.ts'));
  else nodeModule.register('./module-hooks.js', import.meta.url, { data: installedOverlay() });
}

function firstProjectFrame(stack: string): Place | undefined {
  for (const [, url = '', line] of stack.matchAll(/(file:\/\/\S+?):(\d+)(?::\d+)?\)?$/gm)) {
    if (isProjectUrl(url) && isFile(fileURLToPath(url)))
      return { path: fileURLToPath(url), line: Number(line) };
  }
  return undefined;
}

function adviceFor(error: unknown): string {
  return error instanceof SyntaxError && error.message.includes('does not provide an export')
    ? '. Check the name. To pass a type on, write "export type".'
    : '';
}
