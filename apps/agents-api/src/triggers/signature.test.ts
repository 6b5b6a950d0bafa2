import { createHmac } from 'node:crypto';
import { SIGNATURE_PRESETS, type SignatureVerification } from '@tandem/agents-core';
import { describe, expect, it } from 'vitest';
import { findSignatureProblem } from './signature.ts';

const { github, slack, stripe } = SIGNATURE_PRESETS;
const hmac = (text: string | Buffer, secret = 'secret') =>
  createHmac('sha256', secret).update(text).digest('hex');

function check(
  config: SignatureVerification,
  body: string | Buffer,
  headers: object,
  { secret = 'secret', query = '' } = {},
) {
  return findSignatureProblem(config, secret, {
    rawHeaders: Object.entries(headers).flat(),
    query: new URLSearchParams(query),
    body: Buffer.from(body),
    payload: () => JSON.parse(body.toString()),
  });
}

describe('signatures', () => {
  it("accepts the example in GitHub's documentation, and no other body", () => {
    const headers = {
      'X-Hub-Signature-256': 'sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17',
    };
    const secret = "It's a Secret to Everybody";
    expect(check(github, 'Hello, World!', headers, { secret })).toBeUndefined();
    expect(check(github, 'Hello, World! ', headers, { secret })).toContain('does not match');
  });

  it('signs bytes that are not text as they are', () => {
    const body = Buffer.from([0xef, 0xbb, 0xbf, 0xff, 0]);
    expect(check(github, body, { 'x-hub-signature-256': `sha256=${hmac(body)}` })).toBeUndefined();
  });

  it("covers Slack's timestamp", () => {
    const signed = { 'x-slack-signature': `v0=${hmac('v0:1531420618:text=hi+there')}` };
    const at = (time: string) =>
      check(slack, 'text=hi+there', { ...signed, 'x-slack-request-timestamp': time });
    expect(at('1531420618')).toBeUndefined();
    expect(at('1531420619')).toContain('does not match');
    expect(check(slack, 'text=hi+there', signed)).toContain('x-slack-request-timestamp');
  });

  it("takes any of Stripe's v1 signatures, and never its v0", () => {
    const [good, old] = [hmac('1492774577.{}'), hmac('1492774577.{}', 'old')];
    const sent = (value: string) => check(stripe, '{}', { 'Stripe-Signature': `t=1492774577,${value}` });
    expect(sent(`v1=${good},v0=${old}`)).toBeUndefined();
    expect(sent(`v1=${old},v1=${good}`)).toBeUndefined();
    expect(sent(`v1=${old},v0=${good}`)).toContain('does not match');
  });

  it.each(['', 'sha256=', `sha256=${hmac('{}').slice(0, 32)}`, `sha256=${hmac('{}')}zz`])(
    'refuses %j',
    (value) => {
      expect(check(github, '{}', { 'x-hub-signature-256': value })).toBeDefined();
    },
  );

  it('reads the query and the body, leaves an optional part empty, and normalizes if asked', () => {
    const signature = createHmac('sha1', 'secret').update('é||7').digest('base64');
    const config: SignatureVerification = {
      algorithm: 'sha1',
      encoding: 'base64',
      signature: { source: 'body', key: 'meta.signature' },
      signedComponents: [
        { source: 'body', key: 'name' },
        { source: 'header', key: 'x-nonce', required: false },
        { source: 'body', key: 'id' },
      ],
      componentJoin: { strategy: 'concatenate', separator: '|' },
      validation: { normalizeUnicode: true },
    };
    const body = JSON.stringify({ name: 'e\u0301', id: 7, meta: { signature } });
    expect(check(config, body, {})).toBeUndefined();
    expect(check({ ...config, validation: {} }, body, {})).toContain('does not match');
    expect(check(config, 'not JSON', {})).toContain('no signature');
    const query = `s=${encodeURIComponent(signature)}`;
    expect(
      check({ ...config, signature: { source: 'query', key: 's' } }, body, {}, { query }),
    ).toBeUndefined();
  });

  it('can insist on a body, and on the case of a header', () => {
    const headers = { 'X-HUB-SIGNATURE-256': `sha256=${hmac('')}` };
    expect(check(github, '', headers)).toBeUndefined();
    expect(check({ ...github, validation: { allowEmptyBody: false } }, '', headers)).toContain('empty');
    expect(check({ ...github, validation: { headerCaseSensitive: true } }, '', headers)).toContain(
      'no signature',
    );
  });
});
