export type { SourceGenerator } from './builder/source.ts';
export { type RunningServer, type ServerOptions, startServer } from './server.ts';
