import { expect } from 'vitest';
import { type Files, Folder, type RunOptions } from './cli.ts';

/** The text of an `index.ts`. `fields` and `tools` are code, and may use what `preamble` declares. */
export function projectSource({ id = 'shop', preamble = '', fields = '', tools = '' } = {}): string {
  return `import { agent, functionTool, project, subAgent } from '@tandem/agents-sdk';
${preamble}
const clerk = subAgent({ id: 'clerk', name: 'Clerk', prompt: 'Be brief.', canUse: () => [${tools}] });
export const shop = project({
  id: '${id}',
  name: 'Shop',
  models: { base: { model: 'mock/clerk' } },
  agents: () => [agent({ id: 'support', name: 'Support', defaultSubAgent: clerk })],
  ${fields}
});
`;
}

export function configSource(config: object): string {
  return `import { defineConfig } from '@inkeep/agents-cli/config';
export default defineConfig(${JSON.stringify(config)});
`;
}

export const WRITE_JSON = ['push', '--json', '--tenant-id', 'default'];

/** What `push --json` makes of these files. */
export async function definitionOf(files: Files, options?: RunOptions): Promise<unknown> {
  const folder = new Folder(files);
  expect(await folder.run(WRITE_JSON, options)).toMatchObject({ status: 0 });
  return JSON.parse(folder.read(`${options?.cwd ?? '.'}/project.json`));
}

/** What `push --json` says as it refuses these files. */
export async function refusalOf(files: Files): Promise<string> {
  const result = await new Folder(files).run(WRITE_JSON);
  expect(result).toMatchObject({ status: 1, stdout: '' });
  return result.stderr;
}

/** The ways in which people's editors save one text. */
export const SAVED_FORMS: Record<string, (text: string) => Uint8Array> = {
  'a BOM and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16 and CRLF': (text) =>
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le').swap16(),
};
