export * from './projects.ts';
export * from './test-server.ts';
