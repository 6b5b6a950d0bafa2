import type { Path, Problem, ProjectDefinition } from '@tandem/agents-core/definition';

const LIMITS = {
  temperature: { fits: (value: number) => value >= 0, message: 'Use 0 or more.' },
  maxOutputTokens: {
    fits: (value: number) => Number.isSafeInteger(value) && value > 0,
    message: 'Use a whole number of 1 or more.',
  },
  maxDuration: { fits: (value: number) => value > 0, message: 'Use more than 0.' },
};

export type NumberOption = keyof typeof LIMITS;

export function optionError(key: NumberOption, value: unknown): string | undefined {
  return typeof value === 'number' && !LIMITS[key].fits(value) ? LIMITS[key].message : undefined;
}

/** The server stores any model options, and would fail on these only when someone sends a message. */
export function optionProblems(project: ProjectDefinition): Problem[] {
  const agents = Object.entries(project.agents ?? {});
  return [
    ...problemsAt([], project),
    ...agents.flatMap(([agentId, agent]) => [
      ...problemsAt(['agents', agentId], agent),
      ...Object.entries(agent.subAgents ?? {}).flatMap(([id, subAgent]) =>
        problemsAt(['agents', agentId, 'subAgents', id], subAgent),
      ),
    ]),
  ];
}

function problemsAt(path: Path, { models }: Pick<ProjectDefinition, 'models'>): Problem[] {
  return (['base', 'summarizer'] as const).flatMap((slot) =>
    (Object.keys(LIMITS) as NumberOption[]).flatMap((key) => {
      const message = optionError(key, models?.[slot]?.providerOptions?.[key]);
      return message ? { path: [...path, 'models', slot, 'providerOptions', key], message } : [];
    }),
  );
}
