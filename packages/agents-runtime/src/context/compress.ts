import type { Compression, Summary, SummaryContent } from '@tandem/agents-core/runtime';
import { ModelError } from '../models/model-error.ts';
import { lastTransferIn, messagesOf, type Passage, summaryOf, tokensOfPassages } from '../prompt/history.ts';
import { promptOf, sizeOf } from '../prompt/prompt.ts';
import type { Position, Run } from '../run/run.ts';
import { READ_ARTIFACT } from '../tools/tool.ts';
import { storeValue } from './artifacts.ts';
import { Summarizer } from './summarizer.ts';
import { asText, shorten, tokensOfText } from './tokens.ts';

export type Cause = Pick<Compression, 'trigger' | 'provider' | 'detector' | 'retryNumber'>;
type RelatedArtifact = SummaryContent['related_artifacts'][number];

/** The passages that one summary is to stand for. */
export interface Stretch extends Pick<Summary, 'fromSeq' | 'untilSeq'> {
  passages: readonly Passage[];
}

const NOTES_SHARE = 0.1;
const LONGEST_NOTES = 8000;
const ARTIFACT_LIST_SHARE = 0.05;
const LONGEST_ARTIFACT_LIST = 2000;
const ARGUMENT_TOKENS = 25;

/** Appends a summary of the stretch that suits `window`, or the summarizer's failure, and returns that event. */
export async function compress(
  position: Position,
  { passages, fromSeq, untilSeq }: Stretch,
  window: number,
  cause: Cause,
): Promise<Compression> {
  const { run, thread, subAgent } = position;
  const startedAt = Date.now();
  const prompt = promptOf(position);
  const messages = messagesOf(passages);
  const summarizer = new Summarizer(run, subAgent.models.summarizer);
  const size = sizeOf(prompt);

  const record = (result: Partial<Compression> & Pick<Compression, 'outcome'>): Compression =>
    run.log.append({
      type: 'compression',
      thread: thread.id,
      subAgentId: subAgent.id,
      ...cause,
      messageCount: 0,
      artifactCount: 0,
      contextSizeBefore: size,
      contextSizeAfter: size,
      model: summarizer.model,
      usage: summarizer.usage,
      durationMs: Date.now() - startedAt,
      ...result,
    });

  try {
    const tokens = Math.min(window * NOTES_SHARE, LONGEST_NOTES);
    const notes = await summarizer.summarize(messages, messagesOf(prompt.request), tokens);
    const { related, artifactCount } = await storeResults(run, passages);
    const summary: Summary = {
      fromSeq,
      untilSeq,
      content: { ...notes, related_artifacts: latestOf(related, window) },
      authors: [...new Set(passages.flatMap(authorsOf))],
      lastTransfer: fromSeq === 0 ? lastTransferIn(run.log.all, untilSeq) : undefined,
    };
    const replaced = [...prompt.earlier, ...prompt.work].filter(
      ({ seq }) => seq >= fromSeq && seq < untilSeq,
    );
    const contextSizeAfter =
      size - tokensOfPassages(replaced) + tokensOfText(JSON.stringify(summary.content));
    return record({
      outcome: 'success',
      summary,
      messageCount: messages.length,
      artifactCount,
      contextSizeAfter,
    });
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return record({ outcome: 'compression_failed', error: error.message });
  }
}

function authorsOf(passage: Passage): string[] {
  return passage.event.type === 'model-step'
    ? [passage.event.subAgentId]
    : (summaryOf(passage)?.authors ?? []);
}

/** Every tool result in the passages stays within the model's reach, as an artifact. */
async function storeResults(
  run: Run,
  passages: readonly Passage[],
): Promise<{ related: RelatedArtifact[]; artifactCount: number }> {
  const results = new Map(
    run.log.all.flatMap((event) => (event.type === 'tool-result' ? [[event.toolCallId, event]] : [])),
  );
  const related = passages.flatMap((passage) => summaryOf(passage)?.content.related_artifacts ?? []);
  let artifactCount = 0;
  for (const part of passages.flatMap(({ event }) => (event.type === 'model-step' ? event.parts : []))) {
    if (part.type !== 'tool-call' || part.toolName === READ_ARTIFACT) continue;
    const result = results.get(part.toolCallId);
    if (!result) continue;
    const ids = [
      result.oversized?.artifactId ?? (await storeValue(run, part, result.output.value)),
      ...(result.storedMedia ?? []).map(({ artifactId }) => artifactId),
    ];
    const toolArgs = shorten(asText(part.input), ARGUMENT_TOKENS);
    related.push(...ids.map((id) => ({ id, toolName: part.toolName, toolArgs })));
    if (!result.oversized) artifactCount += 1;
  }
  return { related, artifactCount };
}

function latestOf(artifacts: readonly RelatedArtifact[], window: number): RelatedArtifact[] {
  let left = Math.min(window * ARTIFACT_LIST_SHARE, LONGEST_ARTIFACT_LIST);
  const lastLeftOut = artifacts.findLastIndex((artifact) => {
    left -= tokensOfText(JSON.stringify(artifact));
    return left < 0;
  });
  return artifacts.slice(lastLeftOut + 1);
}
