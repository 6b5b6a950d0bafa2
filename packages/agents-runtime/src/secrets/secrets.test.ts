import { expect, it } from 'vitest';
import { Secrets } from './secrets.ts';

it('redacts a secret as tools commonly echo it, in values and in keys', () => {
  const secret = 'p@ss "w(o)rd"+é';
  const secrets = new Secrets();
  secrets.add(secret);
  const echoes = [
    secret,
    JSON.stringify({ secret }),
    `?key=${encodeURIComponent(secret)}`,
    Buffer.from(secret).toString('base64'),
  ];
  expect(secrets.redact({ [secret]: echoes, count: 1, none: null })).toEqual({
    '[redacted]': [
      '[redacted]',
      '{"secret":"[redacted]"}',
      '?key=[redacted]',
      expect.stringMatching(/^\[redacted\]=*$/),
    ],
    count: 1,
    none: null,
  });
});

it('suspects only long values under secret-looking names that the model did not write itself', () => {
  const secrets = new Secrets();
  const injected = {
    auth: { apiKey: 'injected-key' },
    pageToken: 'from-the-model',
    token: 'short',
    tenant: 'acme-incorporated',
  };
  secrets.addSuspects(injected, { pageToken: 'from-the-model' });
  expect(secrets.redact(injected)).toEqual({ ...injected, auth: { apiKey: '[redacted]' } });
});
