export * from './storable.ts';
export * from './stores.ts';
