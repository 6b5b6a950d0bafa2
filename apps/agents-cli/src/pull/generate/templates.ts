import { type AgentDefinition, isObject, lookUp } from '@tandem/agents-core/definition';
import type { TemplateValue } from './tree.ts';
import { literal, type TextWriter } from './values.ts';

type Part = TemplateValue['parts'][number];

/** Only what `toTemplate` gives back letter for letter: a plain path, with no spaces around it. */
const VARIABLE = /(\{\{[\w-]+(?:\.[\w-]+)*\}\})/;

/** Writes the variables that the agent's context config declares as calls of its `toTemplate`. */
export function contextTemplates(agent: AgentDefinition | undefined): TextWriter {
  const context = agent?.contextConfig;
  if (!context) return literal;
  return templateWriter((steps) => {
    const [name = '', ...rest] = steps;
    const variable = lookUp(context.contextVariables, name);
    const isDeclared =
      name === 'headers'
        ? hasPath(context.headersSchema, rest)
        : variable && (!variable.responseSchema || hasPath(variable.responseSchema, rest));
    if (!isDeclared) return undefined;
    return {
      target: { kind: 'contextConfig', id: context.id, agentId: agent.id },
      variable: steps.join('.'),
    };
  });
}

/** The same for text inside the context config, which can name its headers but not itself. */
export function headerTemplates(agent: AgentDefinition | undefined): TextWriter {
  const context = agent?.contextConfig;
  if (!context) return literal;
  return templateWriter(([name, ...rest]) => {
    if (name !== 'headers' || rest.length === 0 || !hasPath(context.headersSchema, rest)) return undefined;
    return { target: { kind: 'headers', id: context.id, agentId: agent.id }, variable: rest.join('.') };
  });
}

function templateWriter(resolve: (steps: string[]) => Part | undefined): TextWriter {
  return (value, path) => {
    const parts: Part[] = [];
    for (const [index, piece] of value.split(VARIABLE).entries()) {
      const part = (index % 2 === 1 && resolve(piece.slice(2, -2).split('.'))) || piece;
      const last = parts.at(-1);
      if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
      else if (part !== '') parts.push(part);
    }
    const hasVariables = parts.some((part) => typeof part !== 'string');
    return hasVariables ? { type: 'template', value, parts, path } : literal(value, path);
  };
}

/** `toTemplate` type-checks only for paths that the schema has. */
function hasPath(schema: unknown, [step, ...rest]: string[]): boolean {
  if (!isObject(schema)) return false;
  if (step === undefined) return true;
  return isObject(schema.properties) && hasPath(lookUp(schema.properties, step), rest);
}
