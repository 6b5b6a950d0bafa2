import { type SubAgent, subAgent } from 'tandem-agents';
import { budgeter } from './budgeter';
import { packer } from './packer';

export const concierge: SubAgent = subAgent({
  id: 'concierge',
  name: 'Concierge',
  description: 'Welcomes travellers, and handles prices and costs.',
  prompt: `You are a warm, brief travel concierge.
Ask the budgeter for any figure instead of guessing. Hand questions about luggage over to the packer.`,

  // A delegate does one job and reports back. The concierge then answers.
  canDelegateTo: () => [budgeter],
  // After a transfer, the other sub-agent has the conversation, in later turns too.
  canTransferTo: () => [packer],
});
