import { isDeepStrictEqual } from 'node:util';
import { compile } from '@jmespath-community/jmespath';
import {
  lookUp,
  messageOf,
  type Path,
  type Problem,
  type ProjectDefinition,
  type TriggerDefinition,
} from '../definition/index.ts';
import { compileSchema } from '../json-schema/compile.ts';
import { findCronProblem } from '../runtime/triggers/due-times.ts';

type Problems = Generator<Problem>;

/** Finds what would otherwise fail only when a trigger fires. Compiling is slow, so unchanged ones are skipped. */
export function* checkTriggers(
  project: ProjectDefinition,
  previous: ProjectDefinition | undefined,
): Problems {
  for (const [agentId, { triggers = {}, scheduledTriggers = {} }] of Object.entries(project.agents ?? {})) {
    const before = lookUp(previous?.agents, agentId);
    for (const [id, trigger] of Object.entries(triggers)) {
      if (isDeepStrictEqual(trigger, lookUp(before?.triggers, id))) continue;
      const path = ['agents', agentId, 'triggers', id];
      yield* checkPayloadRules(path, trigger);
      yield* checkSignature([...path, 'signatureVerification'], trigger);
    }
    for (const [id, { cronExpression }] of Object.entries(scheduledTriggers)) {
      if (!cronExpression || cronExpression === lookUp(before?.scheduledTriggers, id)?.cronExpression)
        continue;
      const message = findCronProblem(cronExpression);
      if (message) yield { path: ['agents', agentId, 'scheduledTriggers', id, 'cronExpression'], message };
    }
  }
}

function* checkPayloadRules(path: Path, { inputSchema, outputTransform = {} }: TriggerDefinition): Problems {
  if (inputSchema) yield* attempt([...path, 'inputSchema'], 'JSON Schema', () => compileSchema(inputSchema));
  const { jmespath, objectTransformation = {} } = outputTransform;
  if (jmespath) yield* checkJmesPath([...path, 'outputTransform', 'jmespath'], jmespath);
  for (const [field, expression] of Object.entries(objectTransformation)) {
    yield* checkJmesPath([...path, 'outputTransform', 'objectTransformation', field], expression);
  }
}

function* checkSignature(path: Path, { signatureVerification }: TriggerDefinition): Problems {
  if (!signatureVerification) return;
  const { signature, signedComponents } = signatureVerification;
  if (signature.source === 'body') yield* checkJmesPath([...path, 'signature', 'key'], signature.key);
  for (const [index, { source, key }] of signedComponents.entries()) {
    const keyPath = [...path, 'signedComponents', index, 'key'];
    if (source === 'body' && key) yield* checkJmesPath(keyPath, key);
    if (source === 'header' && !key) yield { path: keyPath, message: 'Name the header that is signed.' };
  }
}

function checkJmesPath(path: Path, expression: string): Problems {
  return attempt(path, 'JMESPath', () => compile(expression));
}

function* attempt(path: Path, language: string, read: () => unknown): Problems {
  try {
    read();
  } catch (error) {
    yield { path, message: `This is not valid ${language}: ${messageOf(error)}` };
  }
}
