export * from '../secrets/cipher.ts';
export * from './api-keys/api-keys.ts';
export * from './conversations/content.ts';
export * from './conversations/conversations.ts';
export * from './conversations/events.ts';
export * from './conversations/leases.ts';
export * from './conversations/log.ts';
export type { RunStatus } from './conversations/tables.ts';
