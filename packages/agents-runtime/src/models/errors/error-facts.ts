import { isObject } from '@tandem/agents-core';

/** What an error says, gathered from every layer that a package, gateway or provider wrapped it in. */
export interface ErrorFacts {
  /** HTTP error statuses, outermost first. */
  statuses: number[];
  /** Codes, types and class names, in lower case, one on each line. */
  codes: string;
  /** Every message, one on each line. */
  text: string;
  /** The innermost message, which is the most specific. */
  message: string;
  retryAfterMs: number | undefined;
}

// Only these keys are read: others, such as `requestBodyValues` and `input`, repeat what the user wrote.
const CODE_KEYS = ['statusCode', 'status', 'code', 'type', 'error_type', 'reason', 'name'];
const NESTING_KEYS = [
  'message',
  'msg',
  'detail',
  'details',
  'cause',
  'value',
  'data',
  'responseBody',
  'response',
  'error',
  'errors',
  'innererror',
  'metadata',
  'raw',
];
const DEEPEST = 12;
const LONGEST_TEXT = 4000;

export function gatherFacts(error: unknown): ErrorFacts {
  const statuses: number[] = [];
  const codes: string[] = [];
  const messages: string[] = [];
  let retryAfterMs: number | undefined;

  const visit = (node: unknown, depth: number): void => {
    if (depth > DEEPEST) return;
    if (typeof node === 'string') {
      const parsed = parseJson(node);
      if (parsed) visit(parsed, depth + 1);
      else if (node.trim()) messages.push(node.slice(0, LONGEST_TEXT));
    } else if (Array.isArray(node)) {
      for (const item of node.slice(0, 10)) visit(item, depth + 1);
    } else if (isObject(node)) {
      for (const code of CODE_KEYS.map((key) => node[key])) {
        if (typeof code !== 'string' && typeof code !== 'number') continue;
        if (/^[45]\d\d$/.test(String(code))) statuses.push(Number(code));
        else codes.push(String(code).toLowerCase());
      }
      retryAfterMs ??= delayInHeaders(node.responseHeaders) ?? secondsToMs(node.retryDelay);
      for (const key of NESTING_KEYS) visit(node[key], depth + 1);
    }
  };
  visit(error, 0);

  const text = [...new Set(messages)].join('\n');
  return {
    statuses,
    codes: codes.join('\n'),
    text,
    message: messages.at(-1) ?? '',
    retryAfterMs: retryAfterMs ?? delayInText(text),
  };
}

function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function delayInHeaders(headers: unknown): number | undefined {
  if (!isObject(headers)) return undefined;
  const milliseconds = Number.parseFloat(String(headers['retry-after-ms']));
  if (milliseconds >= 0) return milliseconds;
  const value = String(headers['retry-after']);
  const untilDate = Date.parse(value) - Date.now();
  return secondsToMs(value) ?? (Number.isNaN(untilDate) ? undefined : Math.max(0, untilDate));
}

function secondsToMs(value: unknown): number | undefined {
  return typeof value === 'string' && /^\d+(\.\d+)?s?$/.test(value)
    ? Number.parseFloat(value) * 1000
    : undefined;
}

function delayInText(text: string): number | undefined {
  const match = /(?:retry|try again) (?:in|after) (\d+(?:\.\d+)?) ?(ms|s)/i.exec(text);
  return match ? Number(match[1]) * (match[2] === 'ms' ? 1 : 1000) : undefined;
}
