import { once } from 'node:events';
import { type Agent, type IncomingMessage, request } from 'node:http';
import { ANSWER } from './answer.ts';

/** How to talk to one contender. */
export interface ChatEndpoint {
  url: string;
  headers?: Record<string, string>;
  body(conversationId: string, message: string): object;
  /** The field of a streamed frame that holds text. */
  textField: string;
}

/** One turn. Returns the milliseconds to its first text, and throws if the answer is not exactly right. */
export async function turn(
  endpoint: ChatEndpoint,
  conversationId: string,
  message: string,
  agent?: Agent,
): Promise<number> {
  const startedAt = performance.now();
  const headers = { 'content-type': 'application/json', ...endpoint.headers };
  const sent = request(endpoint.url, {
    method: 'POST',
    agent,
    headers,
    signal: AbortSignal.timeout(120_000),
  });
  const [response] = (await once(
    sent.end(JSON.stringify(endpoint.body(conversationId, message))),
    'response',
  )) as [IncomingMessage];

  let firstTextMs = 0;
  let answer = '';
  let unfinishedLine = '';
  for await (const data of response.setEncoding('utf8')) {
    const lines = `${unfinishedLine}${data}`.split('\n');
    unfinishedLine = lines.pop() ?? '';
    for (const line of lines)
      if (line.startsWith('data: {')) answer += JSON.parse(line.slice(6))[endpoint.textField] ?? '';
    if (answer) firstTextMs ||= performance.now() - startedAt;
  }
  if (answer !== ANSWER)
    throw new Error(
      `Wrong answer (HTTP ${response.statusCode}): ${(answer || unfinishedLine).slice(0, 200)}`,
    );
  return firstTextMs;
}
