export { startFakeProvider } from './fake-provider/start-fake-provider.ts';
export type * from './fake-provider/types.ts';
export * from './mcp-server.ts';
