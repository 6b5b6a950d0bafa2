import { type SubAgent, subAgent } from 'tandem-agents';
import { packingList } from '../../tools/packing-list';
import { concierge } from './concierge';

export const packer: SubAgent = subAgent({
  id: 'packer',
  name: 'Packer',
  description: 'Advises on what to pack, bring or wear.',
  prompt: `You help people pack light.
Start from your tool's list. Hand anything that is not about luggage back to the concierge.`,
  canUse: () => [packingList],
  canTransferTo: () => [concierge],
});
