import { lookUp } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Loaded } from '../../ui/states.tsx';
import { Tab, TabList, TabPanel, Tabs } from '../../ui/tabs.tsx';
import { useLiveAgents } from './live-agents.ts';
import {
  CHAT_PAGE_SNIPPET,
  chatRouteSnippet,
  curlSnippet,
  openAiSnippet,
  requiredHeaders,
} from './snippets.ts';

/** How to call the agent as it is saved on main, which is what a key runs. */
export function CallSnippets({ agentId, apiKey }: { agentId: string; apiKey?: string }): ReactNode {
  return (
    <Loaded query={useLiveAgents()}>
      {(agents) => {
        const agent = lookUp(agents, agentId);
        const call = { origin: location.origin, apiKey, headers: requiredHeaders(agent) };
        const names = Object.keys(call.headers).join(', ');
        return (
          <Tabs defaultValue="curl" className="space-y-3">
            <TabList aria-label="Ways to call the agent">
              <Tab value="curl">curl</Tab>
              <Tab value="openai">OpenAI client</Tab>
              <Tab value="use-chat">useChat</Tab>
            </TabList>
            <TabPanel value="curl">
              <CodeBlock code={curlSnippet(call)} />
            </TabPanel>
            <TabPanel value="openai">
              <CodeBlock code={openAiSnippet(call)} />
            </TabPanel>
            <TabPanel value="use-chat" className="space-y-2">
              <p className="text-muted">
                A key must not reach a browser, so a route on your server holds it.
              </p>
              <CodeBlock code={chatRouteSnippet(call)} />
              <CodeBlock code={CHAT_PAGE_SNIPPET} />
            </TabPanel>
            <div className="space-y-1 text-muted text-xs empty:hidden">
              {!agent && <p>This agent can be called once it is saved on the main branch.</p>}
              {!apiKey && <p>Set the environment variable AGENT_KEY to one of this agent’s API keys.</p>}
              {names && (
                <p>This agent needs the headers {names}. Replace the example values with your own.</p>
              )}
            </div>
          </Tabs>
        );
      }}
    </Loaded>
  );
}
