import { join } from 'node:path';
import { checkDependencies } from './workspace/dependencies.ts';
import { checkImports } from './workspace/imports.ts';
import { readWorkspace } from './workspace/read-workspace.ts';

const workspace = readWorkspace(join(import.meta.dirname, '..'));
const problems = [...checkImports(workspace), ...checkDependencies(workspace)];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
