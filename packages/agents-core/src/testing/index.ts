export { createTestDatabase, createTestStores } from './databases.ts';
