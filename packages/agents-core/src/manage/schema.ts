import { pgSchema } from 'drizzle-orm/pg-core';

export const manageSchema = pgSchema('manage');
