import { createHash, createHmac, timingSafeEqual } from 'node:crypto';

export const VALUE_HASH_PATTERN = /^hmac-sha256:[0-9a-f]{32}:[0-9a-f]{64}$/;

export interface TriggerHeader {
  projectId: string;
  agentId: string;
  triggerId: string;
  name: string;
  value: string;
}

/**
 * Returns `hmac-sha256:<salt>:<digest>`. The salt follows from where the header stands, so the same source
 * always gives the same hash. It is written out, so a hash that is copied elsewhere can still be checked.
 */
export function hashTriggerHeader({ projectId, agentId, triggerId, name, value }: TriggerHeader): string {
  const place = JSON.stringify([projectId, agentId, triggerId, name.toLowerCase()]);
  const salt = createHash('sha256').update(place).digest('hex').slice(0, 32);
  return hashWith(salt, value);
}

/** Compares in constant time. `value` is the header's bytes as they arrived. */
export function matchesTriggerHeader(valueHash: string, value: Uint8Array): boolean {
  const [, salt = ''] = valueHash.split(':');
  return (
    VALUE_HASH_PATTERN.test(valueHash) &&
    timingSafeEqual(Buffer.from(hashWith(salt, value)), Buffer.from(valueHash))
  );
}

function hashWith(salt: string, value: string | Uint8Array): string {
  return `hmac-sha256:${salt}:${createHmac('sha256', salt).update(value).digest('hex')}`;
}
