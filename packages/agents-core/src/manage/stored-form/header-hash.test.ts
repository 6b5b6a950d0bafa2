import { createHmac } from 'node:crypto';
import { expect, it } from 'vitest';
import { hashTriggerHeader } from './header-hash.ts';

const header = { projectId: 'shop', agentId: 'support', triggerId: 'hook', name: 'X-Key', value: 'sésame' };

it('salts by the place of the header, whatever the case of its name', () => {
  expect(hashTriggerHeader({ ...header, name: 'x-key' })).toBe(hashTriggerHeader(header));
  expect(hashTriggerHeader({ ...header, triggerId: 'other' })).not.toBe(hashTriggerHeader(header));
});

it('can be checked from the hash and the value alone', () => {
  const [scheme, salt = '', digest] = hashTriggerHeader(header).split(':');
  expect([scheme, digest]).toEqual([
    'hmac-sha256',
    createHmac('sha256', salt).update('sésame').digest('hex'),
  ]);
});
