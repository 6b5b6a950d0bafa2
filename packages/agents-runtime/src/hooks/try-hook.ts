import type { HookArtifact, HookPoint, JsonObject } from '@tandem/agents-core';
import type { RuntimeServices } from '../services.ts';
import { callerFor, stopwatch, type Trial } from '../trials/trial.ts';
import { type ArtifactShelf, HOOK_ARTIFACT_PREFIX } from './hook-artifacts.ts';
import { hostFor } from './hook-host.ts';
import { type HookCall, runHook } from './run-hook.ts';
import { VariableBag } from './variable-bag.ts';

export type HookTrial = Omit<HookCall<HookPoint>, 'conversation' | 'host' | 'signal'> & Trial;

type WrittenArtifact = HookArtifact & { content: string };

export type HookTrialReport = ({ result: JsonObject } | { error: string }) & {
  logs: string[];
  /** With the start of a process and the install of dependencies, where those were needed. */
  durationMs: number;
  variableBag: JsonObject;
  artifacts: WrittenArtifact[];
};

/** Runs a hook on a sample and stores nothing. MCP calls and credentials are real; known secrets are redacted. */
export async function tryHook(
  services: RuntimeServices,
  { scope: projectScope, project, ...call }: HookTrial,
): Promise<HookTrialReport> {
  const { headers, input } = call;
  const caller = await callerFor(services, { scope: projectScope, project, headers });
  const { scope, secrets } = caller;
  const written = new Map<string, WrittenArtifact>();
  const bag = new VariableBag(services.cipher, undefined);
  bag.apply({ set: call.bag, deleted: [] });

  const elapsed = stopwatch();
  const outcome = await runHook(services, {
    ...call,
    conversation: { ...scope, taskId: scope.conversationId },
    host: hostFor(caller, shelfIn(written)),
    signal: new AbortController().signal,
  });
  const durationMs = elapsed();

  if ('result' in outcome) {
    bag.apply(outcome.bagChanges);
    if ('args' in outcome.result && 'args' in input)
      secrets.addSuspects(outcome.result.args ?? {}, input.args);
  }
  return {
    ...('result' in outcome
      ? { result: secrets.redact(outcome.result) }
      : { error: secrets.redactText(outcome.error) }),
    logs: secrets.redact(outcome.logs),
    durationMs,
    variableBag: secrets.redact(bag.values),
    artifacts: [...written.values()].map((artifact) => ({
      ...artifact,
      content: secrets.redactText(artifact.content),
    })),
  };
}

function shelfIn(written: Map<string, WrittenArtifact>): ArtifactShelf {
  return {
    list: async () => [...written].map(([id, artifact]) => ({ id, ...artifact })),
    read: async (id) => written.get(id)?.content,
    async save({ id, ...given }, append) {
      const earlier = append ? written.get(id) : undefined;
      const { mimeType } = earlier ?? given;
      const content = (earlier?.content ?? '') + given.content;
      const size = content.length;
      written.set(id, {
        artifactId: id,
        key: id.slice(HOOK_ARTIFACT_PREFIX.length),
        mimeType,
        size,
        content,
      });
      return { id, mimeType, size };
    },
  };
}
