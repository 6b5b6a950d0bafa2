/** The reason with which a hook aborts a run. Its message becomes the assistant's last. */
export class HookAbort extends Error {
  override readonly name = 'HookAbort';
  readonly hookId: string;

  constructor(hookId: string, reason: string) {
    super(reason);
    this.hookId = hookId;
  }
}
