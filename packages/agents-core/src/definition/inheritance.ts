import type { ModelSettings, Models, StopWhen } from './models.ts';

export type ResolvedModel = ModelSettings & { model: string };
export type ResolvedModels = Record<keyof Models, ResolvedModel>;

/** The levels that a sub-agent inherits from, nearest first: itself, its agent, its project. */
type Levels = readonly { models?: Models; stopWhen?: StopWhen }[];

export const DEFAULT_TRANSFER_COUNT = 10;

/**
 * Each slot takes the nearest level that sets it, whole. A slot that gives options but no model keeps
 * those options and takes only the model's name from further out. Unset slots follow `base`, and the
 * server's `defaults` apply only when no level sets that either.
 */
export function resolveModels(levels: Levels, defaults: Record<keyof Models, string>): ResolvedModels {
  const settingsOf = (slot: keyof Models): ModelSettings[] =>
    levels
      .flatMap(({ models }) => models?.[slot] ?? [])
      .filter((settings) => Object.values(settings).some((value) => value !== undefined));

  const resolve = (slot: keyof Models, fallback: ResolvedModel): ResolvedModel => {
    const candidates = settingsOf(slot);
    const model = candidates.find((settings) => settings.model)?.model ?? fallback.model;
    return { ...(candidates[0] ?? fallback), model };
  };

  const base = resolve('base', { model: defaults.base });
  const fallbackFor = (slot: keyof Models): ResolvedModel =>
    settingsOf('base').length > 0 ? base : { model: defaults[slot] };

  return {
    base,
    structuredOutput: resolve('structuredOutput', fallbackFor('structuredOutput')),
    summarizer: resolve('summarizer', fallbackFor('summarizer')),
  };
}

export function resolveStopWhen(levels: Levels, defaultStepCount: number): Required<StopWhen> {
  const nearest = (limit: keyof StopWhen): number | undefined =>
    levels.find(({ stopWhen }) => stopWhen?.[limit] !== undefined)?.stopWhen?.[limit];
  return {
    transferCountIs: nearest('transferCountIs') ?? DEFAULT_TRANSFER_COUNT,
    stepCountIs: nearest('stepCountIs') ?? defaultStepCount,
  };
}
