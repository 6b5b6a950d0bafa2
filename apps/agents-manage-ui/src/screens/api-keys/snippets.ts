import { type AgentDefinition, isObject, lookUp } from '@tandem/agents-core/definition';

export interface Call {
  origin: string;
  /** Without one, the snippets read the variable `AGENT_KEY`. */
  apiKey?: string;
  headers: Record<string, string>;
}

const MESSAGES = [{ role: 'user', content: 'Hello! What can you do?' }];

const EXAMPLES: Record<string, unknown> = {
  boolean: true,
  number: 1,
  integer: 1,
  uuid: '00000000-0000-4000-8000-000000000000',
  uri: 'https://example.com',
  email: 'user@example.com',
};

/** The headers without which the agent refuses a message, each with a value that is likely to fit. */
export function requiredHeaders(agent: AgentDefinition | undefined): Record<string, string> {
  const { required, properties } = agent?.contextConfig?.headersSchema ?? {};
  const names = Array.isArray(required) ? required.map(String) : [];
  return Object.fromEntries(
    names.map((name) => [name, exampleOf(isObject(properties) ? lookUp(properties, name) : undefined)]),
  );
}

function exampleOf(schema: unknown): string {
  const rules = isObject(schema) ? schema : {};
  const [named] = [rules.const, rules.enum, rules.examples, rules.default]
    .flat()
    .filter((each) => each !== undefined);
  const typical = lookUp(EXAMPLES, String(rules.format ?? rules.type));
  return String(named ?? rules.minimum ?? typical ?? 'example').replace(/[\r\n]+/g, ' ');
}

const forShell = (text: string): string => `'${text.split("'").join(`'\\''`)}'`;
const forScript = (text: string): string => JSON.stringify(text);

function headerLines(headers: Call['headers'], indent: string): string {
  return Object.entries(headers)
    .map(([name, value]) => `\n${indent}${forScript(name)}: ${forScript(value)},`)
    .join('');
}

export function curlSnippet({ origin, apiKey, headers }: Call): string {
  return [
    `curl ${forShell(`${origin}/run/v1/chat/completions`)}`,
    `-H ${apiKey ? forShell(`Authorization: Bearer ${apiKey}`) : '"Authorization: Bearer $AGENT_KEY"'}`,
    ...Object.entries({ 'Content-Type': 'application/json', ...headers }).map(
      ([name, value]) => `-H ${forShell(`${name}: ${value}`)}`,
    ),
    `-d ${forShell(JSON.stringify({ messages: MESSAGES }))}`,
  ].join(' \\\n  ');
}

export function openAiSnippet({ origin, apiKey, headers }: Call): string {
  const lines = headerLines(headers, '    ');
  return `import OpenAI from "openai";

const client = new OpenAI({
  baseURL: ${forScript(`${origin}/run/v1`)},
  apiKey: ${apiKey ? forScript(apiKey) : 'process.env.AGENT_KEY'},${lines && `\n  defaultHeaders: {${lines}\n  },`}
});

const answer = await client.chat.completions.create({
  model: "agent", // Any name will do: the agent chooses its model.
  messages: [{ role: "user", content: "Hello! What can you do?" }],
});
console.log(answer.choices[0].message.content);`;
}

/** The half of a `useChat` app that holds the key, which must not reach a browser. */
export function chatRouteSnippet({ origin, apiKey, headers }: Call): string {
  const authorization = apiKey ? forScript(`Bearer ${apiKey}`) : '"Bearer " + process.env.AGENT_KEY';
  return `// app/api/chat/route.js
export async function POST(request) {
  return fetch(${forScript(`${origin}/run/api/chat`)}, {
    method: "POST",
    headers: {
      "Authorization": ${authorization},
      "Content-Type": "application/json",${headerLines(headers, '      ')}
    },
    body: await request.text(),
  });
}`;
}

export const CHAT_PAGE_SNIPPET = `// app/page.jsx
"use client";
import { useChat } from "@ai-sdk/react";

export default function Chat() {
  const { messages, sendMessage } = useChat(); // Posts to /api/chat.
  return (
    <form action={(form) => void sendMessage({ text: form.get("text") })}>
      {messages.map(({ id, parts }) => (
        <p key={id}>{parts.map((part) => part.type === "text" && part.text)}</p>
      ))}
      <input name="text" aria-label="Message" required />
    </form>
  );
}`;
