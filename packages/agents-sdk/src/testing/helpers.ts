import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { formatProblem } from '@tandem/agents-core/definition';
import { onTestFinished } from 'vitest';
import { agent, type Project, type ProjectConfig, project, subAgent } from '../index.ts';

/** A project `shop` with an agent `support` with a sub-agent `router`. Configs are untyped, as in a push. */
export function shop(
  router: object = {},
  support: object = {},
  fields: Partial<ProjectConfig> = {},
): Project {
  const defaultSubAgent = subAgent({ id: 'router', ...router });
  const agents = [agent({ id: 'support', defaultSubAgent, ...support })];
  return project({ id: 'shop', name: 'Shop', agents: () => agents, ...fields });
}

export async function warningsOf(built: Project): Promise<string[]> {
  return (await built.getWarnings()).map(formatProblem);
}

/** A temporary folder that holds these files until the test ends. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tandem sdk é-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
