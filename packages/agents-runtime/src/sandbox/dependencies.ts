import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import {
  dependenciesSchema,
  type Environment,
  type Limits,
  limitVariable,
  messageOf,
} from '@tandem/agents-core';
import type { Logger } from 'pino';
import { closedError, SandboxError } from './sandbox-error.ts';

export type Dependencies = Record<string, string>;

export interface Installer {
  /** The directory whose `node_modules` holds these packages. A failure is not remembered. */
  install(dependencies: Dependencies): Promise<string>;
  close(): Promise<void>;
}

interface InstallerOptions {
  limits: Limits;
  cacheDirectory: string;
  env: Environment;
  logger: Logger;
}

const STAGING_PREFIX = 'installing-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

const NPM_FLAGS = [
  '--ignore-scripts',
  // npm builds a package that comes from git by running its scripts.
  '--git=git-dependencies-are-not-installed',
  // The permission model follows links, so none may lead out of the directory.
  '--install-links',
  '--no-bin-links',
  '--no-global',
  '--no-audit',
  '--no-fund',
  '--no-update-notifier',
  '--prefer-online',
  '--fetch-retries=1',
  '--fetch-retry-mintimeout=500',
  '--loglevel=error',
];

export function createInstaller(options: InstallerOptions): Installer {
  const installs = new Map<string, Promise<string>>();
  const directories = new Map<string, string>();
  const closing = new AbortController();

  async function install(dependencies: Dependencies): Promise<string> {
    const sorted = Object.entries(dependencies).sort(([a], [b]) => (a < b ? -1 : 1));
    const key = JSON.stringify(sorted);
    // Checked each time, so that the cache may be emptied while the server runs.
    const known = directories.get(key);
    if (known && existsSync(known)) return known;
    const running = installs.get(key) ?? ensureInstalled(Object.fromEntries(sorted), options, closing.signal);
    installs.set(key, running);
    try {
      const directory = await running;
      directories.set(key, directory);
      return directory;
    } catch (error) {
      if (closing.signal.aborted) throw closedError();
      const names = sorted.map(([name, version]) => `${name}@${version}`).join(', ');
      throw new SandboxError('install', `Could not install ${names}. ${messageOf(error)}`);
    } finally {
      installs.delete(key);
    }
  }

  return {
    install,
    async close() {
      closing.abort();
      await Promise.allSettled(installs.values());
    },
  };
}

/** Installs beside the final directory and renames, so that the directory is either whole or absent. */
async function ensureInstalled(
  dependencies: Dependencies,
  options: InstallerOptions,
  signal: AbortSignal,
): Promise<string> {
  if (!dependenciesSchema.safeParse(dependencies).success) {
    throw new Error('Give npm package names with a version, range or tag. Paths and URLs are not installed.');
  }
  await mkdir(options.cacheDirectory, { recursive: true });
  const root = await realpath(options.cacheDirectory);
  const identity = JSON.stringify([dependencies, process.platform, process.arch]);
  const directory = join(root, createHash('sha256').update(identity).digest('hex').slice(0, 32));
  if (existsSync(directory)) return directory;

  options.logger.info({ dependencies }, 'Installing the dependencies of a function');
  await removeAbandoned(root);
  const staging = await mkdtemp(join(root, STAGING_PREFIX));
  try {
    await writeFile(join(staging, 'package.json'), JSON.stringify({ private: true, dependencies }));
    await runNpm(staging, options, signal);
    await rename(staging, directory).catch((error) => {
      const anotherProcessWon = existsSync(directory);
      if (!anotherProcessWon) throw error;
    });
    return directory;
  } finally {
    await rm(staging, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** A server that was killed during an install leaves its staging directory behind. */
async function removeAbandoned(root: string): Promise<void> {
  const staged = (await readdir(root)).filter((name) => name.startsWith(STAGING_PREFIX));
  await Promise.allSettled(
    staged.map(async (name) => {
      const { mtimeMs } = await stat(join(root, name));
      if (Date.now() - mtimeMs > ABANDONED_AFTER_MS) await rm(join(root, name), { recursive: true });
    }),
  );
}

async function runNpm(
  directory: string,
  { limits, env }: InstallerOptions,
  signal: AbortSignal,
): Promise<void> {
  const nodeDirectory = dirname(process.execPath);
  const args = [
    'install',
    `--prefix=${directory}`,
    `--cache=${join(directory, '../npm-cache')}`,
    ...NPM_FLAGS,
  ];
  // On Windows `npm` is a batch file, which only a shell can start.
  const onWindows = process.platform === 'win32';
  if (onWindows) args.unshift(join(nodeDirectory, 'node_modules/npm/bin/npm-cli.js'));
  try {
    await promisify(execFile)(onWindows ? process.execPath : 'npm', args, {
      cwd: directory,
      env: { ...env, PATH: [nodeDirectory, env.PATH ?? process.env.PATH].join(delimiter) },
      timeout: Math.max(1, limits.sandboxInstallTimeoutMs),
      killSignal: 'SIGKILL',
      signal,
    });
  } catch (error) {
    throw new Error(explainNpmFailure(error as NpmFailure, limits));
  }
}

type NpmFailure = Error & { code?: string | number; killed?: boolean; stderr?: string };

function explainNpmFailure({ code, killed, stderr = '' }: NpmFailure, limits: Limits): string {
  if (code === 'ENOENT') return "npm was not found. Put it on the server's PATH.";
  if (killed) {
    return `npm did not finish within ${limits.sandboxInstallTimeoutMs} ms. Check that the server can reach its registry, or raise ${limitVariable('sandboxInstallTimeoutMs')}.`;
  }
  const said = stderr
    .split(/\r?\n/)
    .map((line) => line.replace(/^npm (error|ERR!)\s*/, '').replace(/\/\/[^/\s]*@/g, '//'))
    .filter((line) => line && !/^(at |A complete log|\d+\s*$)/.test(line));
  return `Check the names and versions in "dependencies". npm said: ${said.slice(0, 4).join('; ') || `exit code ${code}`}`;
}
