import { displayPath, print } from '../terminal/output.ts';
import { type ConfigOptions, findConfigFile, readConfigFile } from './config-file.ts';
import { DEFAULT_API_URL, normaliseUrl } from './connection.ts';
import { type ConfigKey, editConfig } from './edit-config.ts';
import { applyEnvFiles } from './env-files.ts';
import { rewriteTextFile } from './rewrite-text-file.ts';

const KEYS: readonly ConfigKey[] = ['tenantId', 'apiUrl'];

export async function printConfig(name: string | undefined, options: ConfigOptions): Promise<void> {
  const key = name === undefined ? undefined : keyOf(name);
  applyEnvFiles();
  const { tenantId = '', apiUrl = DEFAULT_API_URL } = await readConfigFile(requireConfigFile(options));
  const values = { tenantId, apiUrl };
  print(key ? values[key] : KEYS.map((each) => `${each}: ${values[each]}`).join('\n'));
}

export function setConfig(name: string, text: string, options: ConfigOptions): void {
  const key = keyOf(name);
  if (!text.trim()) throw new Error(`${key} cannot be empty. Give a value.`);
  const value = key === 'apiUrl' ? normaliseUrl(text) : text.trim();
  const path = requireConfigFile(options);
  rewriteTextFile(path, (source) => editConfig(path, source, key, value));
  print(`Set ${key} to ${value} in ${displayPath(path)}`);
}

function keyOf(name: string): ConfigKey {
  const key = KEYS.find((each) => each === name);
  if (!key) throw new Error(`"${name}" is not a config key. Use ${KEYS.join(' or ')}.`);
  return key;
}

function requireConfigFile(options: ConfigOptions): string {
  const path = findConfigFile(options, [process.cwd()]);
  if (!path) throw new Error('There is no inkeep.config.ts in this folder or above it. Run "inkeep init".');
  return path;
}
