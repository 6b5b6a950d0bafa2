import { createInterface } from 'node:readline/promises';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '@tandem/agents-sdk/loader-support';
import { connectHere } from '../config/connect-here.ts';
import type { Connection, ConnectionOptions } from '../config/connection.ts';
import { callApi, unexpectedAnswer, withQuery } from '../server/api-client.ts';
import { paint, printError, printNote, withProgress } from '../terminal/output.ts';
import { shellQuote } from '../terminal/shell-quote.ts';
import { type Ask, askForDecisions, askOnce, decisionsIn, undecidedError } from './approvals.ts';
import { readFrames } from './frames.ts';
import { showAnswer, type WaitingCall } from './show-answer.ts';
import { scopeHeaders, type TargetOptions } from './target.ts';

interface ChatOptions extends ConnectionOptions, TargetOptions {
  conversation?: string;
  header?: string[];
  approve?: string[];
  deny?: string[];
}

interface Session {
  connection: Connection;
  headers: Record<string, string>;
  branch: string | undefined;
  /** Known once the server has taken a message. */
  conversationId: string | undefined;
}

export async function chat(argument: string, options: ChatOptions): Promise<void> {
  const ownHeaders = Object.fromEntries((options.header ?? []).map(parseHeader));
  const message = decisionsIn(options) ?? (await firstMessage(argument));
  const { connection, configPath } = await connectHere(options);
  const scope = await scopeHeaders(connection, options, configPath);
  const headers = { ...ownHeaders, ...scope, 'x-emit-operations': 'true' };

  const session: Session = {
    connection,
    headers,
    branch: options.branch,
    conversationId: options.conversation,
  };
  try {
    await (message === undefined
      ? converse(session)
      : say(session, message, process.stdin.isTTY ? askOnce : undefined));
  } finally {
    if (session.conversationId !== options.conversation && session.conversationId) {
      printNote(
        paint('dim', `To continue, add --conversation ${shellQuote(session.conversationId)}`, process.stderr),
      );
    }
  }
}

async function firstMessage(argument: string): Promise<object | undefined> {
  const content = argument.trim() || (process.stdin.isTTY ? undefined : await readPipedMessage());
  return content === undefined ? undefined : { role: 'user', content };
}

/** Sends a message, and then the user's decisions for as long as calls ask for approval. */
async function say(
  session: Session,
  message: object,
  ask: Ask | undefined,
  signal?: AbortSignal,
): Promise<void> {
  const waiting = await send(session, message, signal);
  if (waiting.length === 0) return;
  if (!ask) throw undecidedError(waiting);
  await say(session, await askForDecisions(waiting, ask), ask, signal);
}

async function send(
  session: Session,
  message: object,
  signal: AbortSignal | undefined,
): Promise<WaitingCall[]> {
  const { connection, headers, conversationId } = session;
  const body = { conversationId, executionMode: 'durable', messages: [message] };
  const response = await withProgress(
    'Sending',
    callApi(connection, withQuery('/run/api/chat', { ref: session.branch }), {
      method: 'POST',
      headers,
      body,
      signal,
    }),
  );
  if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream')) {
    throw unexpectedAnswer(connection);
  }
  session.conversationId ??= response.headers.get('x-inkeep-conversation-id') ?? undefined;
  return showAnswer(readFrames(response.body));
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
  const ask: Ask = (question) => lines.question(question, { signal: closed.signal });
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
      if (line.trim()) await say(session, { role: 'user', content: line }, ask, closed.signal);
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
