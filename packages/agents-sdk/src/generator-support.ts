// What a program that writes projects needs, in order to know what the SDK will make of them.
export { preview, toArtifactSchema, toJsonSchema } from './definition/json-schema.ts';
export { findImportedPackages } from './functions/imported-packages.ts';
export { compareSkillPaths, isReadFromFolder, type SkillFileRule } from './skills/skill-files.ts';
