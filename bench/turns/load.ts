import { randomUUID } from 'node:crypto';
import { Agent } from 'node:http';
import { type ChatEndpoint, turn } from '../lib/chat.ts';

const TURNS_PER_CONVERSATION = 5;
const LONGEST_LOAD_MS = 120_000;

/** A closed loop: each of `concurrency` users starts a conversation when their last one ends. */
export async function load(
  endpoint: ChatEndpoint,
  conversations: number,
  concurrency: number,
): Promise<number[]> {
  const agent = new Agent({ keepAlive: true });
  const deadline = performance.now() + LONGEST_LOAD_MS;
  const firstTextMs: number[] = [];
  let left = conversations;

  async function user(): Promise<void> {
    while (left-- > 0 && performance.now() < deadline) {
      const id = randomUUID();
      for (let number = 1; number <= TURNS_PER_CONVERSATION; number++) {
        firstTextMs.push(await turn(endpoint, id, `Question ${number}`, agent));
      }
    }
  }
  await Promise.all(Array.from({ length: concurrency }, user)).finally(() => agent.destroy());
  return firstTextMs;
}
