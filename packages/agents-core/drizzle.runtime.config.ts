import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'postgresql',
  casing: 'snake_case',
  schema: ['src/runtime/schema.ts', 'src/runtime/**/*tables.ts'],
  out: 'src/db/migrations/runtime',
});
