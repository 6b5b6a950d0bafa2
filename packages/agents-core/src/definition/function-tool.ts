import { z } from 'zod';
import { idSchema, jsonObjectSchema, nameSchema } from './fields.ts';

/** Registry packages only: a path, URL or git specifier would make the server read or run other things. */
export const dependenciesSchema = z.record(
  z.string().regex(/^(@[\w][\w.-]*\/)?[\w][\w.-]*$/, 'This is not the name of an npm package.'),
  z
    .string()
    .regex(
      /^(?!.*\.(tgz|tar|gz)$)[\w*^~<>=][\w*^~<>=.+| -]*$/i,
      'Give a version, range or tag, such as ^1.2.0. Paths and URLs are not installed.',
    ),
);

/** Code that runs in the sandbox. `executeCode` is the source of one function, in JavaScript or TypeScript. */
export const functionSchema = z.object({
  id: idSchema,
  inputSchema: jsonObjectSchema.optional(),
  executeCode: z.string().min(1),
  dependencies: dependenciesSchema.optional(),
});
export type FunctionDefinition = z.infer<typeof functionSchema>;

/** How an agent's models see a function. */
export const functionToolSchema = z.object({
  id: idSchema,
  name: nameSchema,
  description: z.string().optional(),
  functionId: idSchema,
  /** Tells hooks that the tool changes nothing. A tool that does not say has side effects. */
  readonly: z.boolean().optional(),
});
export type FunctionToolDefinition = z.infer<typeof functionToolSchema>;
