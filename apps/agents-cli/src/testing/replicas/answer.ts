import { createParser } from 'eventsource-parser';

export interface Frame {
  type: string;
  delta?: string;
  toolCallId?: string;
  toolName?: string;
  input?: { key: string };
  output?: unknown;
  errorText?: string;
  code?: string;
  finishReason?: string;
}

/** The fields of a transcript's parts that a stream must reproduce. */
export interface Part {
  type: string;
  text?: string;
  toolCallId?: string;
  input?: { key: string };
  state?: string;
  output?: unknown;
  errorText?: string;
}

const STATES: Record<string, string> = {
  'tool-approval-request': 'approval-requested',
  'tool-approval-response': 'approval-responded',
  'tool-output-available': 'output-available',
  'tool-output-error': 'output-error',
  'tool-output-denied': 'output-denied',
};

/** One answer, put together from any number of responses in the way that docs/recovery.md asks of a client. */
export class Answer {
  readonly frames: Frame[] = [];
  readonly parts: Part[] = [];
  /** Of the last frame that it has. */
  index = -1;
  /** `completed`, or the code of the failure, once the run's end has been seen. */
  outcome: string | undefined;
  #stepStart = 0;
  #errorCode: string | undefined;

  get text(): string {
    return this.parts.map(({ text }) => text ?? '').join('');
  }

  get awaitingApproval(): Part[] {
    return this.parts.filter(({ state }) => state === 'approval-requested');
  }

  /** Reads until the response ends or breaks, or `hasEnough` says to hang up. */
  async read({ body }: Response, hasEnough = (): boolean => false): Promise<void> {
    const parser = createParser({
      onEvent: ({ data, id }) => {
        if (data !== '[DONE]') this.#take(JSON.parse(data), id);
      },
    });
    const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
    do {
      const chunk = await reader?.read().catch(() => undefined);
      if (!chunk || chunk.done) return;
      parser.feed(chunk.value);
    } while (!hasEnough());
    await reader?.cancel().catch(() => {});
  }

  #take(frame: Frame, id: string | undefined): void {
    const { type, toolCallId, output, errorText } = frame;
    this.frames.push(frame);
    this.index = id === undefined ? this.index + 1 : Number(id);

    if (type === 'start-step') this.#stepStart = this.parts.length;
    else if (type === 'reset-step') this.parts.length = this.#stepStart;
    else if (type === 'text-start') this.parts.push({ type: 'text', text: '' });
    else if (type === 'text-delta') {
      const part = this.parts.findLast((each) => each.type === 'text');
      if (part) part.text = `${part.text}${frame.delta}`;
    } else if (type === 'tool-input-available') {
      this.parts.push({
        type: `tool-${frame.toolName}`,
        toolCallId,
        input: frame.input,
        state: 'input-available',
      });
    } else if (type === 'error') this.#errorCode = frame.code;
    else if (type === 'finish') this.#finish(frame, id);
    else if (STATES[type]) {
      const part = this.parts.find((each) => toolCallId && each.toolCallId === toolCallId);
      Object.assign(part ?? {}, { state: STATES[type], output, errorText });
    }
  }

  #finish({ finishReason }: Frame, id: string | undefined): void {
    if (finishReason === 'tool-calls') {
      // It and the `finish-step` before it end the response, and are not the run's.
      if (id === undefined) this.index -= 2;
    } else if (this.#errorCode !== 'handed_over') this.outcome = this.#errorCode ?? 'completed';
    this.#errorCode = undefined;
  }
}
