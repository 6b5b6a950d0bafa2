import { findConfigFile } from '../config/config-file.ts';
import { type ConnectionOptions, resolveConnection } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { paint, print, printNote, withProgress } from '../terminal/output.ts';
import { fetchAgents } from './agents.ts';

export async function listAgent(options: ConnectionOptions & { project: string }): Promise<void> {
  applyEnvFiles();
  const connection = await resolveConnection(options, findConfigFile(options, [process.cwd()]));
  const agents = await withProgress('Fetching agents', fetchAgents(connection, options.project));
  if (agents.length === 0) return printNote(`The project "${options.project}" has no agents.`);

  const rows = agents.map(({ id, name, defaultSubAgentId }) =>
    [id, name, defaultSubAgentId ?? ''].map((cell) => cell.replace(/\p{Cc}+/gu, ' ')),
  );
  const lines = process.stdout.isTTY
    ? table(['ID', 'NAME', 'DEFAULT SUB-AGENT'], rows)
    : rows.map((row) => row.join('\t'));
  print(lines.join('\n'));
}

function table(header: string[], rows: string[][]): string[] {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const format = (row: string[]): string =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd();
  return [paint('dim', format(header)), ...rows.map(format)];
}
