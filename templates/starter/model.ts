import type { ModelSettings } from 'tandem-agents';

/** The first model that the environment provides for. Put one of these variables in `.env` and save. */
export function chooseModel(): ModelSettings {
  const { env } = process;
  if (env.ANTHROPIC_API_KEY) return { model: 'anthropic/claude-sonnet-5-5' };
  if (env.OPENAI_API_KEY) return { model: 'openai/gpt-5.4-mini' };
  if (env.GOOGLE_GENERATIVE_AI_API_KEY) return { model: 'google/gemini-flash-latest' };

  // Any OpenAI-compatible server. For Ollama, the URL is http://localhost:11434/v1.
  if (env.CUSTOM_LLM_BASE_URL) {
    return {
      model: `custom/${env.CUSTOM_LLM_MODEL || 'llama3.2'}`,
      providerOptions: { baseURL: env.CUSTOM_LLM_BASE_URL },
    };
  }

  // A scripted stand-in that needs no key. It calls the tools whose descriptions match the message.
  return { model: 'mock/starter' };
}
