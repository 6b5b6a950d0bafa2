import { type JSONValue, search } from '@jmespath-community/jmespath';
import { type Environment, type JsonObject, lookUp } from '@tandem/agents-core';

export interface TemplateContext {
  variables: JsonObject;
  conversationId: string;
  /** The variables that the project may read, fetched only if a template names one. */
  env(): Environment;
}

const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;

/** Strings and literals, matched in order to leave them alone, or else a name with a hyphen in it. */
const HYPHENATED_NAME = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|(\b[A-Za-z_]\w*(?:-\w+)+)/g;

const NOT_AN_EXPRESSION = Symbol('not an expression');

/** A missing value renders as nothing. */
export function renderPrompt(template: string, context: TemplateContext): string {
  return render(template, context, () => '');
}

/** Throws if a value is missing or would not stay within its header. The error never holds a value. */
export function renderHeaders(
  templates: Record<string, string>,
  context: TemplateContext,
): Record<string, string> {
  const entries = Object.entries(templates).map(([name, template]) => {
    const value = render(template, context, (expression) => {
      const fix = expression.startsWith('$env.')
        ? 'Set it on the server and list it in INKEEP_EXPOSED_ENV.'
        : "Send it with the request, and declare it in the agent's headers schema.";
      throw new Error(`The header "${name}" needs {{${expression}}}, which has no value. ${fix}`);
    });
    if (/[\0\r\n]/.test(value)) throw new Error(`The value of the header "${name}" holds a line break.`);
    return [name.toLowerCase(), value];
  });
  return Object.fromEntries(entries);
}

/** One pass, so that a value which itself looks like a template stays text. */
function render(
  template: string,
  context: TemplateContext,
  onMissing: (expression: string) => string,
): string {
  return template.replace(PLACEHOLDER, (placeholder, inner: string) => {
    const expression = inner.trim();
    const value = evaluate(expression, context);
    if (value === NOT_AN_EXPRESSION) return placeholder;
    if (value === null || value === undefined || typeof value === 'function') return onMissing(expression);
    return typeof value === 'string' ? value : JSON.stringify(value);
  });
}

function evaluate(expression: string, context: TemplateContext): unknown {
  if (expression === '$conversation.id') return context.conversationId;
  if (expression.startsWith('$env.')) return lookUp(context.env(), expression.slice('$env.'.length));
  if (expression.startsWith('$')) return undefined;
  const quoted = expression.replace(HYPHENATED_NAME, (match, name?: string) => (name ? `"${name}"` : match));
  try {
    return search(context.variables as JSONValue, quoted);
  } catch (error) {
    // Prose or code in double braces is not ours to remove. A function given a missing value is missing too.
    return error instanceof Error && /^Invalid type/i.test(error.message) ? undefined : NOT_AN_EXPRESSION;
  }
}
