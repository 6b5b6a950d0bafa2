import { type JsonObject, messageOf } from '@tandem/agents-core';
import { listArtifacts, type ToolOutput } from '@tandem/agents-core/runtime';
import type { Run } from '../run/run.ts';
import { escapeRegExp } from '../secrets/secrets.ts';
import { READ_ARTIFACT, type RunnableTool } from '../tools/tool.ts';
import { loadArtifact, mediaOf } from './artifacts.ts';
import { queryJson } from './query-json.ts';
import { describeStructure, parsedIfJson } from './structure.ts';
import { headOf, shorten } from './tokens.ts';

interface Reading {
  artifactId: string;
  query?: string;
  search?: string;
  offset?: number;
  limit?: number;
}

const INPUT_SCHEMA: JsonObject = {
  type: 'object',
  properties: {
    artifactId: { type: 'string' },
    query: { type: 'string', description: "JMESPath, for JSON. Example: items[?id=='a7'].price" },
    search: { type: 'string', description: 'Text to find, in any case.' },
    offset: { type: 'integer', minimum: 0, description: 'The character to start at.' },
    limit: { type: 'integer', minimum: 1, description: 'The most characters to return.' },
  },
  required: ['artifactId'],
};

/** Unless `limit` asks for more. */
const DEFAULT_CHARACTERS = 20_000;
const NOTE_TOKENS = 50;
const MATCHES_SHOWN = 20;
const CHARACTERS_AROUND_MATCH = 150;
const IDS_SHOWN = 50;

/** `largestResult` gives, at the time of a call, the tokens that its result may have. */
export function readArtifactTool(run: Run, largestResult: () => number): RunnableTool {
  return {
    kind: 'built-in',
    name: READ_ARTIFACT,
    sourceId: READ_ARTIFACT,
    sourceName: READ_ARTIFACT,
    description: 'Read part of a stored artifact.',
    inputSchema: INPUT_SCHEMA,
    needsApproval: false,
    readOnly: true,
    async run(input, signal) {
      const tokens = Math.max(largestResult() - NOTE_TOKENS, NOTE_TOKENS);
      // The arguments have been checked against the schema.
      const output = await read(run, input as JsonObject & Reading, tokens, signal).catch(
        (error: unknown) => ({ value: shorten(messageOf(error), tokens), isError: true }),
      );
      return { output };
    },
  };
}

async function read(run: Run, reading: Reading, tokens: number, signal: AbortSignal): Promise<ToolOutput> {
  const { artifactId, query, search } = reading;
  const artifact = await loadArtifact(run, artifactId);
  if (!artifact) throw new Error(`There is no such artifact. The latest are: ${await latestIds(run)}.`);
  const media = mediaOf(artifact);
  if (media) return { value: `The artifact is ${media.mediaType}.`, media: [media] };

  const text = query ? await queryJson(artifact.content, query, signal) : artifact.content;
  if (text === undefined) {
    const structure = describeStructure(parsedIfJson(artifact.content), tokens / 4);
    return { value: `The query gave null. The artifact's structure is: ${structure}` };
  }
  return { value: search ? matchesIn(text, search, reading, tokens) : pageOf(text, reading, tokens) };
}

async function latestIds({ services, scope }: Run): Promise<string> {
  const artifacts = await listArtifacts(services.stores.runtime)({ scopes: scope });
  return artifacts
    .slice(-IDS_SHOWN)
    .reverse()
    .map(({ id }) => id)
    .join(', ');
}

function pageOf(text: string, { offset = 0, limit = DEFAULT_CHARACTERS }: Reading, tokens: number): string {
  if (offset > 0 && offset >= text.length) throw new Error(`There are only ${text.length} characters.`);
  const page = headOf(sliceWhole(text, offset, offset + limit), tokens);
  const end = offset + page.length;
  if (end >= text.length) return page;
  return `${page}\n[Characters ${offset} to ${end} of ${text.length}. For more, set offset to ${end}.]`;
}

function matchesIn(text: string, search: string, { offset = 0, limit }: Reading, tokens: number): string {
  const pattern = new RegExp(escapeRegExp(search), 'gi');
  pattern.lastIndex = offset;
  const room = limit ?? DEFAULT_CHARACTERS;
  let shown = '';
  let count = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const start = Math.max(0, match.index - CHARACTERS_AROUND_MATCH);
    const longer = `${shown}[At ${start}] ${sliceWhole(text, start, pattern.lastIndex + CHARACTERS_AROUND_MATCH)}\n`;
    const fitting = headOf(sliceWhole(longer, 0, room), tokens);
    if (fitting !== longer && count === 0) return fitting;
    if (fitting !== longer || count === MATCHES_SHOWN)
      return `${shown}[For more matches, set offset to ${match.index}.]`;
    shown = longer;
    count += 1;
  }
  return shown || `No match in ${text.length} characters.`;
}

/** Providers refuse half of a surrogate pair, so a cut inside one moves to its end. */
function sliceWhole(text: string, start: number, end: number): string {
  const whole = (index: number): number => (/[\udc00-\udfff]/.test(text[index] ?? '') ? index + 1 : index);
  return text.slice(whole(start), whole(end));
}
