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

function answerOf(answer: string | symbol): string {
  if (typeof answer === 'symbol') throw new Error('Cancelled.');
  return answer;
}
