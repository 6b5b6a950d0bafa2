export * from './conversations/content.ts';
