import { BlockList } from 'node:net';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { type Environment, PlatformError } from '@tandem/agents-core';
import type { StoreUrls } from '@tandem/agents-core/db';
import { z } from 'zod';
import { parseProxies } from '../rates/client-address.ts';
import { readOrCreateSecret } from './data-directory.ts';

const PORT_RULE = 'must be a whole number from 0 to 65535';
const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

const bypassSecret = z.string().regex(/^[ -~]+$/, 'must be printable ASCII, since it travels in a header');

// No message may quote a value: most of these are secrets.
const variablesSchema = z.object({
  PORT: z
    .string()
    .regex(/^\d+$/, PORT_RULE)
    .transform(Number)
    .pipe(z.number().max(65535, PORT_RULE))
    .default(3002),
  HOST: z.string().default('127.0.0.1'),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`))
    .default('info'),
  INKEEP_PUBLIC_URL: z
    .string()
    .regex(/^https?:\/\/[^\s/?#]+[^\s?#]*$/i, 'must be an address such as https://agents.example.com')
    .optional(),
  INKEEP_DATA_DIR: z.string().default('~/.inkeep/data'),
  INKEEP_EXPOSED_ENV: z.string().default(''),
  DATABASE_URL: z.string().optional(),
  INKEEP_AGENTS_MANAGE_DATABASE_URL: z.string().optional(),
  INKEEP_AGENTS_RUN_DATABASE_URL: z.string().optional(),
  INKEEP_AGENTS_MANAGE_API_BYPASS_SECRET: bypassSecret.optional(),
  INKEEP_AGENTS_RUN_API_BYPASS_SECRET: bypassSecret.optional(),
  INKEEP_METRICS_TOKEN: bypassSecret.optional(),
  INKEEP_TRUSTED_PROXIES: z
    .string()
    .default('')
    .transform(parseProxies)
    .pipe(z.instanceof(BlockList, { error: 'must list addresses or ranges, such as "10.0.0.0/8, ::1"' })),
  INKEEP_ENCRYPTION_KEY: z
    .string()
    .min(32, 'must be at least 32 random characters, such as the output of "openssl rand -hex 32"')
    .optional(),
});

type Variables = z.infer<typeof variablesSchema>;

export const SETTING_VARIABLES = Object.keys(variablesSchema.shape);

export interface Settings {
  port: number;
  host: string;
  /** Without a slash at the end. */
  publicUrl: string | undefined;
  logLevel: (typeof LOG_LEVELS)[number];
  dataDirectory: string;
  /** Undefined means the embedded Postgres. */
  storeUrls: StoreUrls | undefined;
  /** Names and globs of the variables that projects may read. */
  exposedVariables: string[];
  ownerToken: string;
  encryptionKey: string;
  manageBypassSecret: string | undefined;
  runBypassSecret: string | undefined;
  /** Good for `/metrics` alone. */
  metricsToken: string | undefined;
  /** Those whose `X-Forwarded-For` is believed. */
  trustedProxies: BlockList;
}

/** Reads the environment and the data directory, creating that and its secrets on a first start. */
export function loadSettings(env: Environment): Settings {
  const variables = readVariables(env);
  const storeUrls = chooseStoreUrls(variables);
  const dataDirectory = resolveDirectory(variables.INKEEP_DATA_DIR, env);
  return {
    port: variables.PORT,
    host: variables.HOST.replace(/^\[(.*)\]$/, '$1'),
    publicUrl: variables.INKEEP_PUBLIC_URL?.replace(/\/+$/, ''),
    logLevel: variables.LOG_LEVEL,
    dataDirectory,
    storeUrls,
    exposedVariables: variables.INKEEP_EXPOSED_ENV.split(/[\s,]+/).filter(Boolean),
    ownerToken: readOrCreateSecret(dataDirectory, 'owner-token'),
    encryptionKey: variables.INKEEP_ENCRYPTION_KEY ?? readOrCreateSecret(dataDirectory, 'encryption-key'),
    manageBypassSecret: variables.INKEEP_AGENTS_MANAGE_API_BYPASS_SECRET,
    runBypassSecret: variables.INKEEP_AGENTS_RUN_API_BYPASS_SECRET,
    metricsToken: variables.INKEEP_METRICS_TOKEN,
    trustedProxies: variables.INKEEP_TRUSTED_PROXIES,
  };
}

/** Where the data is, for commands that work on it without a server. Creates nothing. */
export function locateData(
  env: Environment,
): Pick<Settings, 'dataDirectory' | 'storeUrls'> & { encryptionKey?: string } {
  const variables = readVariables(env);
  return {
    dataDirectory: resolveDirectory(variables.INKEEP_DATA_DIR, env),
    storeUrls: chooseStoreUrls(variables),
    encryptionKey: variables.INKEEP_ENCRYPTION_KEY,
  };
}

/** A blank variable counts as unset, and the carriage return of a CRLF `.env` is no part of a value. */
function readVariables(env: Environment): Variables {
  const given = SETTING_VARIABLES.map((name) => [name, env[name]?.trim() || undefined]);
  const result = variablesSchema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const lines = result.error.issues.map(({ path, message }) => `${path.join('')} ${message}.`);
  throw new PlatformError('bad_request', lines.join('\n'));
}

function chooseStoreUrls(variables: Variables): StoreUrls | undefined {
  const manageUrl = variables.INKEEP_AGENTS_MANAGE_DATABASE_URL ?? variables.DATABASE_URL;
  const runtimeUrl = variables.INKEEP_AGENTS_RUN_DATABASE_URL ?? variables.DATABASE_URL;
  if (manageUrl && runtimeUrl) return { manageUrl, runtimeUrl };
  if (!manageUrl && !runtimeUrl) return undefined;
  const missing = manageUrl ? 'INKEEP_AGENTS_RUN_DATABASE_URL' : 'INKEEP_AGENTS_MANAGE_DATABASE_URL';
  throw new PlatformError(
    'bad_request',
    `Only one store has a database URL. Set ${missing} or DATABASE_URL too.`,
  );
}

/** No shell expands the `~` in a `.env` file. */
function resolveDirectory(path: string, env: Environment): string {
  return resolve(/^~($|[/\\])/.test(path) ? join(env.HOME || homedir(), path.slice(1)) : path);
}
