export * from './branches.ts';
export * from './change-feed.ts';
export * from './drafts.ts';
export * from './edit-project.ts';
export { type Collection, mustFind, notFound } from './edits/collection.ts';
export * from './edits/component-collections.ts';
export * from './edits/link-collection.ts';
export * from './history.ts';
export * from './layouts.ts';
export * from './links.ts';
export * from './live-schedules.ts';
export { listenForAnyChange } from './notifications.ts';
export {
  getProject,
  getProjectAt,
  listProjects,
  type ProjectSummary,
  type StoredProject,
} from './projects.ts';
export * from './refs.ts';
export type { TableName } from './rows/project-rows.ts';
export type { Timestamps } from './rows/read-rows.ts';
export * from './skill-document.ts';
export * from './stored-form/index.ts';
export * from './sync-status.ts';
export { SYNC_STATES, VERSION_KINDS, VERSION_SOURCES, type VersionSource } from './tables/version-tables.ts';
export * from './validate.ts';
export * from './versions.ts';
