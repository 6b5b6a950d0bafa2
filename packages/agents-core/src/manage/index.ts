export * from './edit-project.ts';
export { type Collection, mustFind, notFound } from './edits/collection.ts';
export * from './edits/component-collections.ts';
export * from './edits/link-collection.ts';
export * from './links.ts';
export {
  getProject,
  listProjects,
  type ProjectSummary,
  projectNotFound,
  type StoredProject,
} from './projects.ts';
export type { TableName } from './rows/project-rows.ts';
export type { Timestamps } from './rows/read-rows.ts';
export * from './skill-document.ts';
export * from './stored-form/index.ts';
export { VERSION_SOURCES, type VersionSource } from './tables/version-tables.ts';
export * from './validate.ts';
export * from './versions.ts';
