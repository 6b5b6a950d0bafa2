export { sql } from 'drizzle-orm';
export * from './embedded/embedded-postgres.ts';
export * from './embedded/snapshot.ts';
export * from './open-stores.ts';
export * from './storable.ts';
export * from './stores.ts';
export * from './transient.ts';
