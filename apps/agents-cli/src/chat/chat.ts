import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '@tandem/agents-sdk/loader-support';
import { findConfigFile } from '../config/config-file.ts';
import { type Connection, type ConnectionOptions, resolveConnection } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { callApi, unexpectedAnswer } from '../server/api-client.ts';
import { paint, printError, printNote, withProgress } from '../terminal/output.ts';
import { shellQuote } from '../terminal/shell-quote.ts';
import { readFrames } from './frames.ts';
import { showAnswer } from './show-answer.ts';
import { scopeHeaders, type TargetOptions } from './target.ts';

interface ChatOptions extends ConnectionOptions, TargetOptions {
  conversation?: string;
  header?: string[];
}

interface Session {
  connection: Connection;
  headers: Record<string, string>;
  /** Known once the server has taken a message. */
  conversationId: string | undefined;
}

export async function chat(argument: string, options: ChatOptions): Promise<void> {
  const ownHeaders = Object.fromEntries((options.header ?? []).map(parseHeader));
  const message = argument.trim() || (process.stdin.isTTY ? undefined : await readPipedMessage());
  applyEnvFiles();
  const configPath = findConfigFile(options, [process.cwd()]);
  const connection = await resolveConnection(options, configPath);
  const scope = await scopeHeaders(connection, options, configPath);
  const headers = { ...ownHeaders, ...scope, 'x-emit-operations': 'true' };

  const session: Session = { connection, headers, conversationId: options.conversation };
  try {
    await (message === undefined ? converse(session) : say(session, message));
  } finally {
    if (session.conversationId !== options.conversation && session.conversationId) {
      printNote(
        paint('dim', `To continue, add --conversation ${shellQuote(session.conversationId)}`, process.stderr),
      );
    }
  }
}

async function say(session: Session, content: string, signal?: AbortSignal): Promise<void> {
  const { connection, headers, conversationId } = session;
  const body = { conversationId, messages: [{ role: 'user', content }] };
  const response = await withProgress(
    'Sending',
    callApi(connection, '/run/api/chat', { method: 'POST', headers, body, signal }),
  );
  if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream')) {
    throw unexpectedAnswer(connection);
  }
  session.conversationId ??= response.headers.get('x-inkeep-conversation-id') ?? undefined;
  await showAnswer(readFrames(response.body));
}

/** Ends on Ctrl+C, Ctrl+D or `/exit`. A failed turn does not end it. */
async function converse(session: Session): Promise<void> {
  const lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: paint('cyan', '> ', process.stderr),
  });
  const closed = new AbortController();
  lines.on('close', () => closed.abort());
  printNote(
    paint(
      'dim',
      `Talking to ${session.headers['x-inkeep-agent-id'] ?? 'the agent'}. Ctrl+C leaves.`,
      process.stderr,
    ),
  );
  lines.prompt();
  for await (const line of lines) {
    if (line.trim() === '/exit') break;
    try {
      if (line.trim()) await say(session, line, closed.signal);
    } catch (error) {
      if (!closed.signal.aborted) printError(error);
    }
    if (closed.signal.aborted) break;
    printNote('');
    lines.prompt();
  }
  lines.close();
  printNote('');
}

async function readPipedMessage(): Promise<string> {
  const text = decodeText(await buffer(process.stdin))?.trim();
  if (text === undefined)
    throw new Error('The piped input is not UTF-8 or UTF-16 text. Convert it to UTF-8.');
  if (!text) throw new Error('There is no message. Pass one as an argument, or pipe it in.');
  return text;
}

function parseHeader(text: string): [name: string, value: string] {
  const [, name, value] = /^([\w-]+)\s*:([ -~]*)$/.exec(text.trim()) ?? [];
  if (name === undefined || value === undefined)
    throw new Error('Write each --header as "name: value", in ASCII.');
  return [name.toLowerCase(), value.trim()];
}
