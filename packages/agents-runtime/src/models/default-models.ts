import { type Environment, type Models, modelNameSchema, PlatformError } from '@tandem/agents-core';

/** The models of a project that names none. Throws if a variable does not hold a model's name. */
export function defaultModels(env: Environment): Record<keyof Models, string> {
  const read = (variable: string, fallback: string): string => {
    const name = env[variable]?.trim() || fallback;
    const problem = modelNameSchema.safeParse(name).error?.issues[0];
    if (problem) throw new PlatformError('bad_request', `${variable} is "${name}". ${problem.message}`);
    return name;
  };
  return {
    base: read('INKEEP_DEFAULT_BASE_MODEL', 'anthropic/claude-sonnet-5-5'),
    structuredOutput: read('INKEEP_DEFAULT_STRUCTURED_OUTPUT_MODEL', 'openai/gpt-5.4-mini'),
    summarizer: read('INKEEP_DEFAULT_SUMMARIZER_MODEL', 'openai/gpt-5.4-nano'),
  };
}
