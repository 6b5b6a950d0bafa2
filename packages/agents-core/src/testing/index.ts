export { awkwardProject } from './awkward-project.ts';
export { completeProject } from './complete-project.ts';
export { createTestDatabase, createTestStores } from './databases.ts';
export * from './relay.ts';
