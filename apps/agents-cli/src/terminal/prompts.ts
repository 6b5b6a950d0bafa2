export function isInteractive(): boolean {
  return Boolean(process.stdin.isTTY && process.stdout.isTTY);
}

export async function askText(message: string, suggestion: string): Promise<string> {
  const { text } = await import('@clack/prompts');
  return answerOf(await text({ message, placeholder: suggestion, defaultValue: suggestion }));
}

export async function askChoice(message: string, choices: string[]): Promise<string> {
  const { select } = await import('@clack/prompts');
  return answerOf(await select({ message, options: choices.map((value) => ({ value })) }));
}

/** The only item, else the one that the user picks. */
export async function choose(kind: 'project' | 'agent', items: { id: string }[]): Promise<string> {
  const ids = items.map(({ id }) => id);
  if (ids[0] === undefined) throw new Error(`The server has no ${kind}. Run "inkeep push" first.`);
  if (ids.length === 1) return ids[0];
  if (isInteractive()) return askChoice(`Which ${kind}?`, ids);
  throw new Error(`There is more than one ${kind}. Pass --${kind} with one of: ${ids.join(', ')}.`);
}

function answerOf(answer: string | symbol): string {
  if (typeof answer === 'symbol') throw new Error('Cancelled.');
  return answer;
}
