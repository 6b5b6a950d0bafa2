import type { Overflow } from '../model-error.ts';
import type { ErrorFacts } from './error-facts.ts';

const OVERFLOW_CODE =
  /context_?(length|size|window)|(prompt|input)_too_long|too_many_(prompt_|input_)?tokens/;
const ANTHROPIC_WORDING = /prompt is too long|exceed context limit/i;

const INPUT = String.raw`\b(?:prompt|inputs?|messages|conversation)\b`;
const WINDOW = `(?:context[ _-]?(?:length|window|size|limit)|(?:max(?:imum)?|model's)[ _](?:model[ _]|prompt[ _]|input[ _]|seq(?:uence)?[ _])len(?:gth)?|maximum context)`;
const EXCESS = String.raw`(?:exceed|too (?:long|large|big|many)|(?:greater|longer|larger|more) than|overflow|\bfull\b|not fit|beyond)`;
/** The rest of a sentence. A full stop inside a word, as in a model's name, does not end it. */
const GAP = String.raw`(?:[^.\n]|\.\S){0,120}`;

/** Each needs both a thing that is measured in tokens and the statement that there is too much of it. */
const OVERFLOW_WORDINGS = [
  `${EXCESS}${GAP}${WINDOW}`,
  `${WINDOW}${GAP}${EXCESS}`,
  String.raw`${WINDOW}${GAP}\d[^\n]{0,80}\b(?:however|but|you requested|your request has)\b`,
  `${INPUT} (?:(?:is|are|was) )?too (?:long|large)`,
  `${INPUT}.? (?:tokens?|length)${GAP}(?:${EXCESS}|must be (?:<=|less))`,
  String.raw`${INPUT}${GAP}(?:${EXCESS}|must have less than)${GAP}\btokens?\b`,
  'too many (?:input|prompt) tokens',
  `reduce the length of the ${INPUT}`,
  'exceeded model token limit',
].map((source) => new RegExp(source, 'i'));

const NUMBER = String.raw`(\d{1,3}(?:,\d{3})+|\d{3,})`;

const STATED_LIMITS = [
  `> ${NUMBER} maximum`,
  String.raw`context limit: \d+ \+ \d+ > ${NUMBER}`,
  `${NUMBER}(?:[ -]tokens?)? (?:maximum )?${WINDOW}`,
  String.raw`(?:${WINDOW}|n_ctx|tokens allowed|\blimit(?: for this model)?|must be <=)(?: is| of| only|[ :(=])+${NUMBER}`,
].map((source) => new RegExp(source, 'i'));

const STATED_OUTPUTS = [
  `${NUMBER} (?:tokens )?(?:in|for) the (?:completion|output)`,
  String.raw`context limit: \d+ \+ ${NUMBER}`,
  `${NUMBER} (?:output tokens|.?max_new_tokens)`,
  `max_(?:completion_)?tokens.? is too large: ${NUMBER}`,
].map((source) => new RegExp(source, 'i'));

/** Throttling and byte limits must be ruled out first: they speak of tokens and size too. */
export function detectOverflow(facts: ErrorFacts): Overflow | undefined {
  const detector = detectorOf(facts);
  return detector && { detector, limit: firstNumber(STATED_LIMITS, facts.text) };
}

/** The output tokens that the provider counted against the window, if it said. */
export function statedOutputTokens({ text }: ErrorFacts): number | undefined {
  return firstNumber(STATED_OUTPUTS, text);
}

function detectorOf({ codes, text }: ErrorFacts): Overflow['detector'] | undefined {
  if (codes.includes('context_length_exceeded')) return 'openai_code';
  if (ANTHROPIC_WORDING.test(text)) return 'anthropic_regex';
  if (OVERFLOW_CODE.test(codes)) return 'provider_code';
  return OVERFLOW_WORDINGS.some((wording) => wording.test(text)) ? 'wording' : undefined;
}

function firstNumber(patterns: readonly RegExp[], text: string): number | undefined {
  const digits = patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return digits === undefined ? undefined : Number(digits.replaceAll(',', ''));
}
