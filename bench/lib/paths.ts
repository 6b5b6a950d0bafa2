import { resolve } from 'node:path';

export const BENCH = resolve(import.meta.dirname, '..');
export const OUT = resolve(BENCH, 'out');
export const CLI = resolve(BENCH, '../dist/inkeep.js');
