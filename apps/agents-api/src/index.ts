export type { SourceGenerator } from './builder/source.ts';
export { decodeText } from './http/decode-text.ts';
export { type RunningServer, type ServerOptions, startServer } from './server.ts';
export { locateData } from './startup/settings.ts';
