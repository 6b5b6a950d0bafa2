// Not a product: the cheapest durable loop on the AI SDK's provider layer. It calls doStream directly,
// joins text deltas for 10 ms and saves each message to Postgres. No auth, hooks, sandbox or traces.
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { wrapLanguageModel } from 'ai';
import postgres from 'postgres';
import { DATABASE_URL, INSTRUCTIONS, lookup, MODEL_URL, serveChat, WITH_TOOL } from '../serve.mjs';

const sql = postgres(DATABASE_URL, { onnotice() {} });
await sql`create table if not exists log (conversation text, seq serial, message jsonb, primary key (conversation, seq))`;

const model = wrapLanguageModel({
  model: createOpenAICompatible({ name: 'fake', baseURL: MODEL_URL, includeUsage: true })('fake'),
  middleware: { wrapStream: ({ doStream }) => doStream() },
});
const inputSchema = { type: 'object', properties: { key: { type: 'string' } } };
const tools = WITH_TOOL
  ? [{ type: 'function', name: 'lookup', description: 'Look up a key', inputSchema }]
  : undefined;

async function* step(prompt) {
  let [text, unsent, sentAt, call] = ['', '', 0, undefined];
  for await (const part of (await model.doStream({ prompt, tools })).stream) {
    if (part.type === 'tool-call') call = part;
    if (part.type !== 'text-delta') continue;
    text += part.delta;
    unsent += part.delta;
    if (performance.now() - sentAt < 10) continue;
    sentAt = performance.now();
    yield unsent;
    unsent = '';
  }
  if (unsent) yield unsent;
  return { text, call };
}

serveChat(async function* ({ conversationId, message }) {
  const rows = await sql`select message from log where conversation = ${conversationId} order by seq`;
  const prompt = [{ role: 'system', content: INSTRUCTIONS }, ...rows.map((row) => row.message)];
  async function append(role, part) {
    prompt.push({ role, content: [part] });
    await sql`insert into log (conversation, message) values (${conversationId}, ${sql.json(prompt.at(-1))})`;
  }

  await append('user', { type: 'text', text: message });
  while (true) {
    const { text, call } = yield* step(prompt);
    if (!call) return append('assistant', { type: 'text', text });
    const { toolCallId, toolName } = call;
    const input = JSON.parse(call.input);
    await append('assistant', { type: 'tool-call', toolCallId, toolName, input });
    await append('tool', {
      type: 'tool-result',
      toolCallId,
      toolName,
      output: { type: 'json', value: await lookup(input) },
    });
  }
});
