export type SandboxErrorKind =
  /** The source is not one function. */
  | 'syntax'
  /** The dependencies could not be installed. */
  | 'install'
  /** The function threw; the message is its own. */
  | 'thrown'
  /** The result is not JSON, or is too large. */
  | 'output'
  | 'timeout'
  | 'memory'
  /** The process ended during the call. */
  | 'crash'
  /** No process could be started, or the sandbox is closed. */
  | 'unavailable';

/** A failed call. The message is fit to show to the function's author and to a model. */
export class SandboxError extends Error {
  override readonly name = 'SandboxError';
  readonly kind: SandboxErrorKind;
  /** What the function printed before it failed. */
  readonly logs: string[];

  constructor(kind: SandboxErrorKind, message: string, logs: string[] = []) {
    super(message);
    this.kind = kind;
    this.logs = logs;
  }
}

export function closedError(): SandboxError {
  return new SandboxError('unavailable', 'The sandbox is closed because the server is shutting down.');
}
