// Loads no database code, so that the CLI can compare a local project with a stored one.
export { hashTriggerHeader, matchesTriggerHeader, type TriggerHeader } from './header-hash.ts';
export * from './stored-form.ts';
