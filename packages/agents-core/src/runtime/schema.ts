import { pgSchema } from 'drizzle-orm/pg-core';

export const runtimeSchema = pgSchema('runtime');
