import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../../../dist/inkeep.js', import.meta.url));
/** Set this to run the built CLI on another Node than the tests' own. */
export const NODE = process.env.TANDEM_TEST_NODE ?? process.execPath;
