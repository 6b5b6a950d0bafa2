import type { SignatureVerification } from './trigger.ts';

/** How well-known senders sign their webhooks. */
export const SIGNATURE_PRESETS: Record<'github' | 'slack' | 'stripe', SignatureVerification> = {
  github: {
    algorithm: 'sha256',
    encoding: 'hex',
    signature: { source: 'header', key: 'x-hub-signature-256', prefix: 'sha256=' },
    signedComponents: [{ source: 'body' }],
    componentJoin: { strategy: 'concatenate', separator: '' },
  },
  slack: {
    algorithm: 'sha256',
    encoding: 'hex',
    signature: { source: 'header', key: 'x-slack-signature', prefix: 'v0=' },
    signedComponents: [
      { source: 'literal', value: 'v0' },
      { source: 'header', key: 'x-slack-request-timestamp' },
      { source: 'body' },
    ],
    componentJoin: { strategy: 'concatenate', separator: ':' },
  },
  stripe: {
    algorithm: 'sha256',
    encoding: 'hex',
    signature: { source: 'header', key: 'stripe-signature', regex: 'v1=([0-9a-f]+)' },
    signedComponents: [
      { source: 'header', key: 'stripe-signature', regex: 't=([0-9]+)' },
      { source: 'body' },
    ],
    componentJoin: { strategy: 'concatenate', separator: '.' },
  },
};
