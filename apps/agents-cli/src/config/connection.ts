import type { Environment } from '@tandem/agents-core';
import { profilesPath, readProfiles, requireProfile } from '../profiles/profiles-file.ts';
import { displayPath, printWarning } from '../terminal/output.ts';
import { type Config, type ConfigOptions, readConfigFile } from './config-file.ts';
import { findOwnerToken } from './owner-token.ts';

export const DEFAULT_API_URL = 'http://localhost:3002';
export const DEFAULT_TENANT_ID = 'default';

const CI_VARIABLES = ['INKEEP_CI', 'CI', 'GITHUB_ACTIONS', 'GITLAB_CI', 'CIRCLECI', 'JENKINS_URL'];

export interface ConnectionOptions extends ConfigOptions {
  tenantId?: string;
  agentsApiUrl?: string;
  profile?: string;
}

/** Which server to talk to, and as whom. */
export interface Connection extends Config {
  tenantId: string;
  /** Has a scheme and no trailing slash. */
  apiUrl: string;
  /** The name of the profile that applies. */
  profile?: string;
  /** Marks this client's writes in the change feed. */
  clientId?: string;
}

export async function resolveConnection(
  options: ConnectionOptions,
  configPath: string | undefined,
): Promise<Connection> {
  const profile = await findProfile(options, process.env);
  const config = await resolveConfig(options, configPath, profile?.config);
  const { tenantId, apiUrl: url = DEFAULT_API_URL, apiKey, manageUiUrl } = config;
  if (!tenantId) {
    throw new Error(
      configPath
        ? `${displayPath(configPath)} names no tenant. Run "inkeep config set tenantId default", or pass --tenant-id.`
        : 'There is no inkeep.config.ts in this folder or above it. Run "inkeep init", or pass --config or --tenant-id.',
    );
  }
  const apiUrl = normaliseUrl(url);
  return {
    ...config,
    tenantId,
    apiUrl,
    apiKey: apiKey ?? findOwnerToken(apiUrl, process.env),
    manageUiUrl: manageUiUrl && normaliseUrl(manageUiUrl),
    profile: profile?.name,
  };
}

export async function resolveConfig(
  options: ConnectionOptions,
  configPath: string | undefined,
  profile?: Config,
): Promise<Config> {
  const file = configPath ? await readConfigFile(configPath) : {};
  return mergeSources(options, { ...file, ...profile }, process.env);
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
  return { ...file, tenantId: pick('tenantId'), apiUrl: pick('apiUrl'), apiKey: pick('apiKey') };
}

/** `--profile`, else the active one. CI with a key of its own takes no notice of which is active. */
async function findProfile(
  options: ConnectionOptions,
  env: Environment,
): Promise<{ name: string; config: Config } | undefined> {
  const isCi = CI_VARIABLES.some((name) => !['', '0', 'false'].includes(env[name] ?? ''));
  if (options.profile === undefined && isCi && env.INKEEP_API_KEY?.trim()) return undefined;
  const file = await readProfiles();
  const name = options.profile ?? file.activeProfile;
  if (name === undefined) return undefined;
  const { remote } = requireProfile(file, name);
  if (remote !== 'cloud') return { name, config: { apiUrl: remote.api, manageUiUrl: remote.manageUi } };
  const problem = `The profile "${name}" names a hosted cloud, and there is none. Give it a server's URL in ${profilesPath()}`;
  if (options.profile !== undefined) throw new Error(`${problem}.`);
  printWarning(`${problem}, or remove it. It is ignored.`);
  return undefined;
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
