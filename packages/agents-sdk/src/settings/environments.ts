import { lookUp, suggestName, unknownKeyWarning } from '@tandem/agents-core/definition';
import type { CredentialConfig } from '../builders/credential.ts';
import type { Tool } from '../builders/mcp-tool.ts';
import { printWarnings } from '../client/connection.ts';
import { mistake, wrongKind } from '../definition/mistakes.ts';

export interface EnvironmentSettingsConfig {
  credentials?: Record<string, CredentialConfig>;
  mcpServers?: Record<string, Tool>;
}

type Section = keyof EnvironmentSettingsConfig;
const SECTIONS: readonly string[] = ['credentials', 'mcpServers'] satisfies Section[];

/** The keys that any of the environments has in a section. */
type KeyIn<Settings, Name extends Section> = Settings extends { [Key in Name]?: infer Entries }
  ? keyof NonNullable<Entries> & string
  : never;

export interface EnvironmentSettings<Settings = EnvironmentSettingsConfig> {
  getEnvironmentCredential(key: KeyIn<Settings, 'credentials'>): CredentialConfig;
  /** Another name for `getEnvironmentCredential`. */
  getEnvironmentSetting(key: KeyIn<Settings, 'credentials'>): CredentialConfig;
  getEnvironmentMcp(key: KeyIn<Settings, 'mcpServers'>): Tool;
}

/** Types one environment's settings, and returns them. */
export function registerEnvironmentSettings<Settings extends EnvironmentSettingsConfig>(
  settings: Settings,
): Settings {
  // Settings are not part of a project, so there is no later moment at which to report these.
  const unknownKeys = Object.keys(settings).filter((key) => !SECTIONS.includes(key));
  printWarnings(
    unknownKeys.map((key) => unknownKeyWarning(['registerEnvironmentSettings()', key], SECTIONS)),
  );
  return settings;
}

/** Looks settings up in the environment that `INKEEP_ENV` names, which is `development` by default. */
export function createEnvironmentSettings<Environments extends Record<string, EnvironmentSettingsConfig>>(
  environments: Environments,
): EnvironmentSettings<Environments[keyof Environments]> {
  function select<T>(
    label: string,
    key: string,
    section: (settings: EnvironmentSettingsConfig) => Record<string, T> | undefined,
  ): T {
    const name = process.env.INKEEP_ENV || 'development';
    if (!Object.hasOwn(environments, name)) {
      throw mistake([], `There is no environment "${name}". ${suggestName(name, Object.keys(environments))}`);
    }
    const settings = environments[name];
    if (!settings) throw wrongKind(['createEnvironmentSettings()', name], 'settings', settings);
    const entries = section(settings) ?? {};
    const found = lookUp(entries, key);
    if (found) return found;
    throw mistake(
      [],
      `The environment "${name}" has no ${label} "${key}". ${suggestName(key, Object.keys(entries))}`,
    );
  }

  const getCredential = (key: string): CredentialConfig =>
    select('credential', key, (each) => each.credentials);
  return {
    getEnvironmentCredential: getCredential,
    getEnvironmentSetting: getCredential,
    getEnvironmentMcp: (key) => select('MCP server', key, (each) => each.mcpServers),
  };
}
