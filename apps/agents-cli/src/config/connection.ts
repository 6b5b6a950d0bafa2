import type { Environment } from '@tandem/agents-core';
import { displayPath } from '../terminal/output.ts';
import { type Config, type ConfigOptions, readConfigFile } from './config-file.ts';
import { findOwnerToken } from './owner-token.ts';

export const DEFAULT_API_URL = 'http://localhost:3002';
export const DEFAULT_TENANT_ID = 'default';

export interface ConnectionOptions extends ConfigOptions {
  tenantId?: string;
  agentsApiUrl?: string;
}

/** Which server to talk to, and as whom. */
export interface Connection {
  tenantId: string;
  /** Has a scheme and no trailing slash. */
  apiUrl: string;
  apiKey?: string;
}

export async function resolveConnection(
  options: ConnectionOptions,
  configPath: string | undefined,
): Promise<Connection> {
  const { tenantId, apiUrl: url = DEFAULT_API_URL, apiKey } = await resolveConfig(options, configPath);
  if (!tenantId) {
    throw new Error(
      configPath
        ? `${displayPath(configPath)} names no tenant. Run "inkeep config set tenantId default", or pass --tenant-id.`
        : 'There is no inkeep.config.ts in this folder or above it. Run "inkeep init", or pass --config or --tenant-id.',
    );
  }
  const apiUrl = normaliseUrl(url);
  return { tenantId, apiUrl, apiKey: apiKey ?? findOwnerToken(apiUrl, process.env) };
}

export async function resolveConfig(
  options: ConnectionOptions,
  configPath: string | undefined,
): Promise<Config> {
  return mergeSources(options, configPath ? await readConfigFile(configPath) : {}, process.env);
}

/** Flags come first. The environment beats the file if it holds a key, as in CI, and otherwise fills its gaps. */
export function mergeSources(options: ConnectionOptions, file: Config, env: Environment): Config {
  const flags: Config = { tenantId: options.tenantId, apiUrl: options.agentsApiUrl };
  const variables: Config = {
    tenantId: env.INKEEP_TENANT_ID,
    apiUrl: env.INKEEP_AGENTS_API_URL,
    apiKey: env.INKEEP_API_KEY,
  };
  const sources = variables.apiKey?.trim() ? [flags, variables, file] : [flags, file, variables];
  const pick = (key: keyof Config): string | undefined =>
    sources.map((source) => source[key]?.trim()).find(Boolean);
  return { tenantId: pick('tenantId'), apiUrl: pick('apiUrl'), apiKey: pick('apiKey') };
}

export function normaliseUrl(text: string): string {
  const withScheme = text.includes('://') ? text.trim() : `http://${text.trim()}`;
  const url = URL.canParse(withScheme) ? new URL(withScheme) : undefined;
  if (url?.username || url?.password) {
    throw new Error("The server's URL holds a login. Remove it, and set agentsApi.apiKey instead.");
  }
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new Error(`"${text}" is not a server's URL. Give one such as ${DEFAULT_API_URL}.`);
  }
  return url.href.replace(/\/+$/, '');
}
