export * from './chat-reply.ts';
export * from './collector.ts';
export * from './hook-fields.ts';
export type { CollectedSpan } from './otlp-request.ts';
export * from './projects.ts';
export * from './receiver.ts';
export * from './scripts.ts';
export * from './test-agent.ts';
export * from './test-server.ts';
