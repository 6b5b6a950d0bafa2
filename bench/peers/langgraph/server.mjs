// LangGraph's model/tools loop with its Postgres checkpointer (default durability). LangSmith tracing is off.
import { tool } from '@langchain/core/tools';
import { MessagesAnnotation, START, StateGraph } from '@langchain/langgraph';
import { ToolNode, toolsCondition } from '@langchain/langgraph/prebuilt';
import { PostgresSaver } from '@langchain/langgraph-checkpoint-postgres';
import { ChatOpenAI } from '@langchain/openai';
import { z } from 'zod';
import { DATABASE_URL, INSTRUCTIONS, lookup, MODEL_URL, serveChat, WITH_TOOL } from '../serve.mjs';

const tools = [
  tool(lookup, { name: 'lookup', description: 'Look up a key', schema: z.object({ key: z.string() }) }),
];
const chat = new ChatOpenAI({ model: 'fake', apiKey: 'unused', configuration: { baseURL: MODEL_URL } });
const model = WITH_TOOL ? chat.bindTools(tools) : chat;
const checkpointer = PostgresSaver.fromConnString(DATABASE_URL);
await checkpointer.setup();

const graph = new StateGraph(MessagesAnnotation)
  .addNode('model', async ({ messages }) => ({
    messages: [await model.invoke([['system', INSTRUCTIONS], ...messages.slice(-20)])],
  }))
  .addNode('tools', new ToolNode(tools))
  .addEdge(START, 'model')
  .addConditionalEdges('model', toolsCondition)
  .addEdge('tools', 'model')
  .compile({ checkpointer });

serveChat(async function* ({ conversationId, message }) {
  const options = { streamMode: 'messages', configurable: { thread_id: conversationId } };
  for await (const [chunk] of await graph.stream({ messages: [['user', message]] }, options)) {
    if (chunk.type === 'ai' && chunk.content) yield chunk.content;
  }
});
