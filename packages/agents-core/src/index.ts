export * from './definition/index.ts';
export * from './limits.ts';
export * from './scopes.ts';
