import { describe, expect, it } from 'vitest';
import { type Models, resolveModels, resolveStopWhen } from './index.ts';

const defaults = {
  base: 'mock/default',
  structuredOutput: 'mock/default-json',
  summarizer: 'mock/default-brief',
};
const resolve = (...levels: Models[]) =>
  resolveModels(
    levels.map((models) => ({ models })),
    defaults,
  );
const warm = { model: 'mock/project', providerOptions: { temperature: 1 }, fallbackModels: ['mock/spare'] };

describe('models', () => {
  it('resolves each slot on its own, nearest level first', () => {
    const subAgent = { base: { model: 'mock/sub-agent' } };
    const agent = { base: { model: 'mock/agent' }, summarizer: { model: 'mock/agent-brief' } };
    const project = { structuredOutput: { model: 'mock/project-json' }, summarizer: warm };
    expect(resolve(subAgent, agent, project)).toEqual({
      base: subAgent.base,
      summarizer: agent.summarizer,
      structuredOutput: project.structuredOutput,
    });
  });

  it('lets unset slots follow the resolved base, options included', () => {
    expect(resolve({ base: warm }, { base: { model: 'mock/far' } })).toEqual({
      base: warm,
      structuredOutput: warm,
      summarizer: warm,
    });
  });

  it('takes only the name from further out for a slot that gives options alone', () => {
    const providerOptions = { topP: 0.5 };
    expect(resolve({ base: { providerOptions } }, { base: warm }).base).toEqual({
      model: warm.model,
      providerOptions,
    });
  });

  it('passes over a slot that sets nothing', () => {
    expect(resolve({ base: {} }, { base: { model: undefined } }, { base: warm }).base).toEqual(warm);
  });

  it("uses the server's defaults when no level sets a base", () => {
    expect(resolve({}, { summarizer: warm })).toEqual({
      base: { model: defaults.base },
      structuredOutput: { model: defaults.structuredOutput },
      summarizer: warm,
    });
  });
});

describe('stop limits', () => {
  it('resolves each limit on its own, nearest level first', () => {
    const levels = [
      { stopWhen: { stepCountIs: 3 } },
      {},
      { stopWhen: { stepCountIs: 9, transferCountIs: 2 } },
    ];
    expect(resolveStopWhen(levels, 50)).toEqual({ stepCountIs: 3, transferCountIs: 2 });
  });

  it('has defaults', () => {
    expect(resolveStopWhen([{}, { stopWhen: {} }], 50)).toEqual({ stepCountIs: 50, transferCountIs: 10 });
  });
});
