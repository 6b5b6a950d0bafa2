import { dirname, resolve } from 'node:path';
import { formatProblem, isObject, parseLeniently, unknownKeyWarning } from '@tandem/agents-core';
import { z } from 'zod';
import { findUpward, isFile } from '../files.ts';
import { importSource } from '../loader/import-source.ts';
import { displayPath, printWarning } from '../terminal/output.ts';

export const CONFIG_NAMES = ['inkeep.config.ts', 'inkeep.config.js', '.inkeeprc.ts', '.inkeeprc.js'] as const;

export interface ConfigOptions {
  config?: string;
  tag?: string;
}

export interface Config {
  tenantId?: string;
  apiUrl?: string;
  apiKey?: string;
  manageUiUrl?: string;
  /** Absolute. Where `pull` and `add` make a new project's folder. */
  outputDirectory?: string;
}

const configSchema = z.object({
  tenantId: z.string().optional(),
  agentsApi: z.object({ url: z.string().optional(), apiKey: z.string().optional() }).optional(),
  /** The older, flat form. */
  agentsApiUrl: z.string().optional(),
  manageUiUrl: z.string().optional(),
  outputDirectory: z.string().optional(),
});

/** The file that the options name, which has to exist; else the nearest one at or above the first folder that has one. */
export function findConfigFile({ config, tag }: ConfigOptions, directories: string[]): string | undefined {
  if (config !== undefined) {
    if (isFile(resolve(config))) return resolve(config);
    throw new Error(`There is no config file at ${config}. Check --config, or run "inkeep init".`);
  }
  const names = configNames(tag);
  const found = directories.map((directory) => findUpward(directory, names)).find(Boolean);
  if (found || tag === undefined) return found;
  throw new Error(`--tag ${tag} needs a config file named ${names[0]}, in this folder or above it.`);
}

export function configNames(tag: string | undefined): readonly string[] {
  return tag === undefined ? CONFIG_NAMES : [`${tag}.__inkeep.config.ts__`, `${tag}.__inkeep.config.js__`];
}

export async function readConfigFile(path: string): Promise<Config> {
  const name = displayPath(path);
  const exports = await importSource(path);
  const exported = exports.default ?? exports.config;
  if (!isObject(exported)) {
    throw new Error(`${name} exports no config. Add: export default defineConfig({ tenantId: 'default' }).`);
  }
  const parsed = parseLeniently(configSchema, exported, (key, knownKeys) =>
    printWarning(`${name}: ${formatProblem(unknownKeyWarning(key, knownKeys))}`),
  );
  if (!parsed.success) {
    throw new Error(`${name} is not valid:\n- ${parsed.problems.map(formatProblem).join('\n- ')}`);
  }
  const { tenantId, agentsApi, agentsApiUrl, manageUiUrl, outputDirectory } = parsed.data;
  return {
    tenantId,
    apiUrl: agentsApi?.url || agentsApiUrl,
    apiKey: agentsApi?.apiKey,
    manageUiUrl,
    outputDirectory: outputDirectory && resolve(dirname(path), outputDirectory),
  };
}
