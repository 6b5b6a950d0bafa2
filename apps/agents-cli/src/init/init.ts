import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { copyTemplate, TEMPLATES, takenFiles } from '../add/templates.ts';
import { CONFIG_NAMES, findConfigFile, readConfigFile } from '../config/config-file.ts';
import { DEFAULT_API_URL, DEFAULT_TENANT_ID, normaliseUrl } from '../config/connection.ts';
import { stringLiteral } from '../config/edit-config.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { isFile } from '../files.ts';
import { findIndexFolders } from '../push/locate-project.ts';
import { displayPath, paint, print, printWarning } from '../terminal/output.ts';
import { askText, isInteractive } from '../terminal/prompts.ts';
import { shellQuote } from '../terminal/shell-quote.ts';

const STARTER = join(TEMPLATES, 'starter');

interface InitOptions {
  config?: string;
  interactive: boolean;
}

/** Creates what is missing, and never changes a file that exists. */
export async function init(path: string | undefined, options: InitOptions): Promise<void> {
  const configPath = configPathFor(resolve(path ?? '.'));
  const directory = dirname(configPath);
  if (existsSync(configPath)) {
    print(`Kept ${displayPath(configPath)}`);
  } else {
    const text = await configText(options);
    mkdirSync(directory, { recursive: true });
    writeFileSync(configPath, text, { flag: 'wx' });
    print(`${paint('green', 'Created')} ${displayPath(configPath)}`);
  }
  if (findIndexFolders(directory).length === 0 && !copyStarter(directory)) return;

  const folder = relative(process.cwd(), directory);
  print(`\nNext: ${folder && `cd ${shellQuote(folder)} && `}inkeep dev`);
}

function configPathFor(path: string): string {
  if (/\.[jt]s(__)?$/.test(path)) return path;
  if (isFile(path))
    throw new Error(`${displayPath(path)} is a file. Give a folder, or a path that ends in .ts.`);
  return CONFIG_NAMES.map((name) => join(path, name)).find(isFile) ?? join(path, CONFIG_NAMES[0]);
}

async function configText({ config, interactive }: InitOptions): Promise<string> {
  applyEnvFiles();
  const template = findConfigFile({ config }, []);
  let { tenantId = DEFAULT_TENANT_ID, apiUrl = DEFAULT_API_URL } = template
    ? await readConfigFile(template)
    : {};
  if (interactive && isInteractive()) {
    tenantId = await askText('Tenant', tenantId);
    apiUrl = await askText("The server's URL", apiUrl);
  }
  return `import { defineConfig } from 'tandem-agents';

export default defineConfig({
  tenantId: ${stringLiteral(tenantId)},
  agentsApi: {
    // A server on this machine needs no key. For another, set INKEEP_API_KEY.
    url: ${stringLiteral(normaliseUrl(apiUrl))},
  },
});
`;
}

function copyStarter(directory: string): boolean {
  const taken = takenFiles(STARTER, directory);
  if (taken.length > 0) {
    printWarning(
      `The starter would replace ${taken.join(', ')}, so it is left out. Run "inkeep init <new folder>" to get it.`,
    );
    return false;
  }
  for (const path of copyTemplate(STARTER, directory))
    print(`${paint('green', 'Created')} ${displayPath(path)}`);
  return true;
}
