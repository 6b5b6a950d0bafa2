export type RunErrorCode =
  | 'model_error'
  | 'empty_answer'
  | 'message_too_long'
  | 'context_overflow'
  | 'compression_failed'
  | 'step_limit'
  | 'transfer_limit'
  | 'time_limit'
  | 'cancelled'
  | 'interrupted'
  | 'internal_error';

/** Why a thread ended without an answer. Its message is for the user. */
export class RunError extends Error {
  override readonly name = 'RunError';
  readonly code: RunErrorCode;

  constructor(code: RunErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function cancelled(): RunError {
  return new RunError('cancelled', 'The answer was cancelled.');
}

/** This process can do no more of the run, and writes nothing further. Another one carries it on from the log. */
export class RunLost extends Error {
  override readonly name = 'RunLost';
}
