import { nearestName } from '@tandem/agents-core/definition';
import { mistake } from '../definition/mistakes.ts';

type Replace<Text, From extends string, To extends string> = Text extends `${infer Head}${From}${infer Tail}`
  ? `${Head}${To}${Replace<Tail, From, To>}`
  : Text & string;

type JoinDate<Id> = Id extends `${infer Name}-20${infer Year}-${infer Month}-${infer Day}`
  ? `${Name}-20${Year}${Month}${Day}`
  : Id;

/** `gpt-4.1-2025-04-14` has the key `GPT_4_1_20250414`. */
type KeyOf<Id> = Uppercase<Replace<Replace<JoinDate<Id>, '-', '_'>, '.', '_'>>;

type ModelNames<Provider extends string, Id extends string> = {
  readonly [Each in Id as KeyOf<Each>]: `${Provider}/${Each}`;
};

type Prefixed<Prefix extends string, Names> = {
  readonly [Key in keyof Names & string as `${Prefix}_${Key}`]: Names[Key];
};

export const ANTHROPIC_MODELS = modelNames('anthropic', [
  'claude-3-haiku-20240307',
  'claude-fable-5',
  'claude-fable-5-1',
  'claude-fable-5-2',
  'claude-haiku-4-5',
  'claude-haiku-4-5-20251001',
  'claude-haiku-5-5',
  'claude-opus-4-0',
  'claude-opus-4-20250514',
  'claude-opus-4-1',
  'claude-opus-4-1-20250805',
  'claude-opus-4-5',
  'claude-opus-4-5-20251101',
  'claude-opus-4-6',
  'claude-opus-4-7',
  'claude-opus-4-8',
  'claude-opus-5',
  'claude-opus-5-5',
  'claude-sonnet-4-0',
  'claude-sonnet-4-20250514',
  'claude-sonnet-4-5',
  'claude-sonnet-4-5-20250929',
  'claude-sonnet-4-6',
  'claude-sonnet-5',
  'claude-sonnet-5-5',
]);

export const OPENAI_MODELS = modelNames('openai', [
  'gpt-3.5-turbo',
  'gpt-4.1',
  'gpt-4.1-2025-04-14',
  'gpt-4.1-mini',
  'gpt-4.1-mini-2025-04-14',
  'gpt-4.1-nano',
  'gpt-4.1-nano-2025-04-14',
  'gpt-4o',
  'gpt-4o-mini',
  'gpt-5',
  'gpt-5-2025-08-07',
  'gpt-5-codex',
  'gpt-5-mini',
  'gpt-5-mini-2025-08-07',
  'gpt-5-nano',
  'gpt-5-nano-2025-08-07',
  'gpt-5-pro',
  'gpt-5.1',
  'gpt-5.1-2025-11-13',
  'gpt-5.1-codex',
  'gpt-5.2',
  'gpt-5.2-2025-12-11',
  'gpt-5.2-codex',
  'gpt-5.2-pro',
  'gpt-5.3-codex',
  'gpt-5.4',
  'gpt-5.4-2026-03-05',
  'gpt-5.4-mini',
  'gpt-5.4-mini-2026-03-17',
  'gpt-5.4-nano',
  'gpt-5.4-nano-2026-03-17',
  'gpt-5.4-pro',
  'gpt-5.4-pro-2026-03-05',
  'gpt-5.5',
  'gpt-5.5-2026-04-23',
  'gpt-5.6',
  'gpt-5.6-luna',
  'gpt-5.6-sol',
  'gpt-5.6-terra',
  'gpt-6-astra',
  'gpt-6-luna',
  'gpt-6-sol',
  'gpt-6.1-sol',
  'gpt-6.1-terra',
  'gpt-6.2-astra',
  'gpt-6.2-sol',
  'o1',
  'o3',
  'o3-mini',
  'o4-mini',
]);

export const GOOGLE_MODELS = modelNames('google', [
  'gemini-2.0-flash',
  'gemini-2.0-flash-lite',
  'gemini-2.5-flash',
  'gemini-2.5-flash-lite',
  'gemini-2.5-pro',
  'gemini-3-flash-preview',
  'gemini-3-pro-preview',
  'gemini-3.1-flash-lite-preview',
  'gemini-3.1-pro-preview',
  'gemini-3.5-flash',
  'gemini-3.5-flash-lite',
  'gemini-3.6-flash',
  'gemini-3.7-flash',
  'gemini-3.8-flash',
  'gemini-flash-latest',
  'gemini-flash-lite-latest',
  'gemini-pro-latest',
]);

/** Every model, both by its own key and with its provider's in front, as in `Models.OPENAI_GPT_5`. */
export const Models = refuseUnknownKeys({
  ...withPrefix('ANTHROPIC', ANTHROPIC_MODELS),
  ...withPrefix('OPENAI', OPENAI_MODELS),
  ...withPrefix('GOOGLE', GOOGLE_MODELS),
});

function modelNames<Provider extends string, Id extends string>(
  provider: Provider,
  ids: Id[],
): ModelNames<Provider, Id> {
  const keyOf = (id: string): string =>
    id
      .replace(/(20\d\d)-(\d\d)-(\d\d)$/, '$1$2$3')
      .replace(/[-.]/g, '_')
      .toUpperCase();
  const names = Object.fromEntries(ids.map((id) => [keyOf(id), `${provider}/${id}`]));
  return refuseUnknownKeys(names) as ModelNames<Provider, Id>;
}

function withPrefix<Prefix extends string, Names extends object>(
  prefix: Prefix,
  names: Names,
): Names & Prefixed<Prefix, Names> {
  const prefixed = Object.entries(names).map(([key, name]) => [`${prefix}_${key}`, name]);
  return { ...names, ...Object.fromEntries(prefixed) };
}

/** A push checks no types, so a missing constant would read as `undefined` and select the inherited model. */
function refuseUnknownKeys<Names extends object>(names: Names): Names {
  return new Proxy(names, {
    get(target, key): unknown {
      if (typeof key !== 'string' || key in target || !/^[A-Z][A-Z\d_]+$/.test(key))
        return Reflect.get(target, key);
      const nearest = nearestName(key, Object.keys(target));
      const hint = nearest ? ` Did you mean ${nearest}?` : '';
      throw mistake(
        [],
        `There is no model constant ${key}.${hint} Any model can be named as "provider/name".`,
      );
    },
  });
}
