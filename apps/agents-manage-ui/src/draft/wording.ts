import { isObject, type Json, lookUp } from '@tandem/agents-core/definition';

const WORDS: Record<string, string> = {
  baseURL: 'base URL',
  canDelegateTo: 'delegates to',
  canTransferTo: 'transfers to',
  canUse: 'uses',
  credentialReferenceId: 'credential',
  defaultSubAgentId: 'starts with',
  executeCode: 'code',
  id: 'ID',
  maxDuration: 'time limit',
  maxOutputTokens: 'longest answer',
  providerOptions: 'options',
  stepCountIs: 'step limit',
  stopWhen: 'stop limits',
  subAgents: 'sub-agents',
  toolId: 'tool',
  transferCountIs: 'transfer limit',
  url: 'URL',
};

/** The keys in these are the user's own, and are shown as written. */
const AS_WRITTEN = /^(agents|subAgents|functionTools|headers|dependencies|toolPolicies|properties)$/;

function wordsOf(key: string): string {
  return (
    lookUp(WORDS, key) ?? key.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
  );
}

/** The server names a field that it has no words for by its path, as in `the field models.base.fallbackModels`. */
export function inPlainWords(description: string): string {
  return description.replace(/\bthe field (\S+) of /, (_match, path: string) => {
    const [, slot, setting] = /^models\.(\w+)\.(?:providerOptions\.)?(\w+)$/.exec(path) ?? [];
    if (slot && setting) return `the ${slot === 'base' ? '' : `${wordsOf(slot)} `}${wordsOf(setting)} of `;
    const steps = path
      .split('.')
      .map((key, index, all) => (AS_WRITTEN.test(all[index - 1] ?? '') ? key : wordsOf(key)));
    return `the ${steps.pop()}${steps.length > 0 ? ` (${steps.join(' › ')})` : ''} of `;
  });
}

/** A value as an indented list of labels and texts. */
export function outline(value: Json | undefined, parentKey = ''): string[] {
  if (value === undefined) return [];
  if (typeof value === 'boolean') return [value ? 'yes' : 'no'];
  if (Array.isArray(value)) {
    if (value.length === 0) return ['none'];
    return value.flatMap((item) => outline(item).map((line, index) => `${index === 0 ? '•' : ' '} ${line}`));
  }
  if (!isObject(value)) return String(value ?? 'none').split('\n');
  if (Object.keys(value).length === 0) return ['none'];
  return Object.entries(value).flatMap(([key, child]) => {
    const label = AS_WRITTEN.test(parentKey)
      ? key
      : wordsOf(key).replace(/^./, (letter) => letter.toUpperCase());
    const lines = outline(child, key);
    const fitsBeside = lines.length === 1 && typeof child !== 'object';
    return fitsBeside ? `${label}: ${lines[0]}` : [`${label}:`, ...lines.map((line) => `  ${line}`)];
  });
}
