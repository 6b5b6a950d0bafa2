import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'postgresql',
  casing: 'snake_case',
  schema: ['src/manage/schema.ts', 'src/manage/**/*tables.ts'],
  out: 'src/db/migrations/manage',
});
