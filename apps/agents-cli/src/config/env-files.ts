import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import { parse } from 'dotenv';
import { findUpward, isFile } from '../files.ts';

type Variables = Record<string, string>;

const startingEnvironment = { ...process.env };
let appliedNames: string[] = [];

/** The `.env` files that belong to a project: the working directory's, then its own folder's. */
export function projectEnvFiles(projectDirectory: string): string[] {
  return [...new Set([process.cwd(), projectDirectory])].map((directory) => join(directory, '.env'));
}

/**
 * Puts the env files into `process.env`, undoing an earlier call first. Highest first: `~/.inkeep/config`,
 * the real environment, the project's files, the nearest `.env` above the working directory.
 * Returns the variables that the project's own files name.
 */
export function applyEnvFiles(projectDirectory: string = process.cwd()): Variables {
  const own = readEnvFiles(projectEnvFiles(projectDirectory));
  const above = readEnvFiles([findUpward(dirname(process.cwd()), ['.env'])]);
  const user = readEnvFiles([join(homedir(), '.inkeep', 'config')]);

  const fromFiles = Object.entries({ ...above, ...own }).filter(([name]) => !(name in startingEnvironment));
  const variables = { ...expandAll(Object.fromEntries(fromFiles)), ...user };

  for (const name of appliedNames) {
    if (name in startingEnvironment) process.env[name] = startingEnvironment[name];
    else delete process.env[name];
  }
  Object.assign(process.env, variables);
  appliedNames = Object.keys(variables);
  return Object.fromEntries(Object.keys(own).map((name) => [name, process.env[name] ?? '']));
}

/** An earlier file wins. */
function readEnvFiles(paths: (string | undefined)[]): Variables {
  const files = paths.map((path) => (path && isFile(path) ? parse(readTextFile(path)) : {}));
  return Object.assign({}, ...files.reverse());
}

/** Expands `${NAME}` and `${NAME:-fallback}`. Any other `$` is text, as in a password, and so is `\${`. */
function expandAll(variables: Variables): Variables {
  function expand(name: string, trail: string[]): string {
    const text = Object.hasOwn(variables, name) && !trail.includes(name) ? variables[name] : undefined;
    if (text === undefined) return startingEnvironment[name] ?? '';
    return text.replace(/(\\)?\$\{(\w+)(?::-([^}]*))?\}/g, (match, escaped, inner, fallback = '') =>
      escaped ? match.slice(1) : expand(inner, [...trail, name]) || fallback,
    );
  }
  return Object.fromEntries(Object.keys(variables).map((name) => [name, expand(name, [])]));
}
