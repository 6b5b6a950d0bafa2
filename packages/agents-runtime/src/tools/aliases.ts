import { createHash } from 'node:crypto';
import { legalToolName } from '@tandem/agents-core';
import { READ_ARTIFACT } from './tool.ts';

interface Source {
  sourceId: string;
  sourceName: string;
}

/** The shortest limit among the providers. */
const LONGEST_NAME = 64;

/**
 * Gives each tool a name that every provider accepts and no other tool has. Tools that share a name all
 * get their source's id in front, so no name depends on the order of the list.
 */
export function withAliases<T extends Source>(tools: readonly T[]): (T & { name: string })[] {
  const plain = tools.map((tool) => ({ ...tool, name: legalName(tool.sourceName) }));
  const qualified = renameClashes(plain, (tool) => legalName(`${tool.sourceId}_${tool.sourceName}`));
  return renameClashes(qualified, (tool) => withDigest(tool.name, `${tool.sourceId}/${tool.sourceName}`));
}

function renameClashes<T extends { name: string }>(tools: T[], rename: (tool: T) => string): T[] {
  const counts = new Map([[READ_ARTIFACT, 1]]);
  for (const { name } of tools) counts.set(name, (counts.get(name) ?? 0) + 1);
  return tools.map((tool) => (counts.get(tool.name) === 1 ? tool : { ...tool, name: rename(tool) }));
}

function legalName(name: string): string {
  const legal = legalToolName(name);
  return legal.length > LONGEST_NAME ? withDigest(legal, name) : legal;
}

function withDigest(name: string, identity: string): string {
  const digest = createHash('sha256').update(identity).digest('hex').slice(0, 8);
  return `${name.slice(0, LONGEST_NAME - digest.length - 1)}_${digest}`;
}
