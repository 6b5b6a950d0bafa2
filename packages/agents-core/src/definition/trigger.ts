import { z } from 'zod';
import { idSchema, jsonObjectSchema, nameSchema } from './fields.ts';

function isRegularExpression(source: string): boolean {
  try {
    new RegExp(source);
    return true;
  } catch {
    return false;
  }
}

export function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

const regexSchema = z.string().refine(isRegularExpression, 'This is not a valid regular expression.');

export const signatureVerificationSchema = z.object({
  algorithm: z.enum(['sha256', 'sha384', 'sha512', 'sha1', 'md5']),
  encoding: z.enum(['hex', 'base64']),
  signature: z.object({
    source: z.enum(['header', 'query', 'body']),
    key: z.string().min(1),
    prefix: z.string().optional(),
    regex: regexSchema.optional(),
  }),
  signedComponents: z
    .array(
      z.object({
        source: z.enum(['header', 'body', 'literal']),
        key: z.string().optional(),
        value: z.string().optional(),
        regex: regexSchema.optional(),
        required: z.boolean().optional(),
      }),
    )
    .min(1),
  componentJoin: z.object({ strategy: z.literal('concatenate'), separator: z.string() }),
  validation: z
    .object({
      headerCaseSensitive: z.boolean().optional(),
      allowEmptyBody: z.boolean().optional(),
      normalizeUnicode: z.boolean().optional(),
    })
    .optional(),
});
export type SignatureVerification = z.infer<typeof signatureVerificationSchema>;

/** Authors give `value`. The server keeps and returns only `valueHash`, and accepts that back. */
const authenticationHeaderSchema = z
  .object({ name: z.string().min(1), value: z.string().min(1).optional(), valueHash: z.string().optional() })
  .refine((header) => header.value ?? header.valueHash, 'Give the value that this header must have.');

const dispatchFields = {
  id: idSchema,
  name: nameSchema,
  description: z.string().optional(),
  enabled: z.boolean().optional(),
  messageTemplate: z.string().optional(),
  runAsUserId: z.string().optional(),
  runAsUserIds: z.array(z.string()).optional(),
  dispatchDelayMs: z.int().min(0).max(600_000).optional(),
};

/** Starts a conversation when a webhook arrives. */
export const triggerSchema = z.object({
  ...dispatchFields,
  inputSchema: jsonObjectSchema.optional(),
  outputTransform: z
    .object({
      jmespath: z.string().optional(),
      objectTransformation: z.record(z.string(), z.string()).optional(),
    })
    .optional(),
  authentication: z.object({ headers: z.array(authenticationHeaderSchema).optional() }).optional(),
  signingSecretCredentialReferenceId: idSchema.optional(),
  signatureVerification: signatureVerificationSchema.optional(),
});
export type TriggerDefinition = z.infer<typeof triggerSchema>;

/** Starts a conversation on a cron schedule, or once at `runAt`. */
export const scheduledTriggerSchema = z.object({
  ...dispatchFields,
  cronExpression: z.string().min(1).optional(),
  cronTimezone: z.string().refine(isTimeZone, 'Name a time zone such as UTC or Europe/Paris.').optional(),
  runAt: z.iso.datetime({ offset: true }).optional(),
  payload: jsonObjectSchema.optional(),
  maxRetries: z.int().min(0).max(10).optional(),
  retryDelaySeconds: z.int().min(10).max(3600).optional(),
  timeoutSeconds: z.int().min(30).max(780).optional(),
  ref: z.string().optional(),
});
export type ScheduledTriggerDefinition = z.infer<typeof scheduledTriggerSchema>;
