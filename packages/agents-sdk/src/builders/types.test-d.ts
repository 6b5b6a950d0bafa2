// Checked by `tsc`, which skips `*.test.ts`. Nothing here runs.
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { z as earlyZod } from 'zod-4.0';
import * as sdk from '../index.ts';

it("infers a function's argument from Zod, with defaults applied and transforms not", () => {
  sdk.functionTool({
    name: 'forecast',
    inputSchema: z.object({ city: z.string(), days: z.number().default(1) }),
    execute: (args) => expectTypeOf(args).toEqualTypeOf<{ city: string; days: number }>(),
  });
  sdk.functionTool({
    name: 'count',
    inputSchema: earlyZod.object({ text: earlyZod.string().transform(Number) }),
    execute: ({ text }) => expectTypeOf(text).toBeString(),
  });
});

it('leaves the argument open with JSON Schema', () => {
  const inputSchema = { type: 'object', required: ['a'] } as const;
  sdk.functionTool({ name: 'a', inputSchema, execute: async ({ a }) => expectTypeOf(a).toBeAny() });
  sdk.functionTool({ name: 'b', inputSchema, execute: async (args: { a: number }) => args.a });
  expectTypeOf<sdk.FunctionToolConfig['execute']>().extract<string>().toBeString();
});

it("types templates by the schemas' paths", () => {
  const requestHeaders = sdk.headers({ schema: z.object({ 'x-user': z.string() }) });
  const user = sdk.fetchDefinition({
    id: 'user',
    trigger: 'initialization',
    fetchConfig: { url: `https://crm.example/${requestHeaders.toTemplate('x-user')}` },
    responseSchema: z.object({
      address: z.object({ city: z.string() }).nullish(),
      orders: z.array(z.object({ id: z.string() })),
      extra: z.unknown(),
    }),
  });
  const context = sdk.contextConfig({ id: 'c', headers: requestHeaders, contextVariables: { user } });
  sdk.agent({ id: 'support', contextConfig: context });

  expectTypeOf(context.toTemplate('user.address.city')).toEqualTypeOf<'{{user.address.city}}'>();
  expectTypeOf(context.toTemplate('user')).toEqualTypeOf<'{{user}}'>();
  type Variable = Parameters<typeof context.toTemplate>[0];
  expectTypeOf<'user.orders[0].id' | 'user.extra.a.b' | 'headers.x-user'>().toExtend<Variable>();
  expectTypeOf<'user.address.town'>().not.toExtend<Variable>();
  expectTypeOf<'headers.x-other'>().not.toExtend<Variable>();
  expectTypeOf<Parameters<typeof requestHeaders.toTemplate>[0]>().toEqualTypeOf<'x-user'>();
});

it('lets sub-agents refer to each other without annotations', () => {
  const first = sdk.subAgent({ id: 'first', canTransferTo: () => [second] });
  const second = sdk.subAgent({ id: 'second', canTransferTo: () => [first] });
  expectTypeOf(first).toEqualTypeOf<sdk.SubAgent>();
});

it('tells kinds of component apart', () => {
  expectTypeOf<{ id: string; canTransferTo: () => sdk.Agent[] }>().not.toExtend<sdk.SubAgentConfig>();
  expectTypeOf<{ id: string; canUse: () => sdk.SubAgent[] }>().not.toExtend<sdk.SubAgentConfig>();
  expectTypeOf<{ id: string; triggers: () => sdk.ScheduledTrigger[] }>().not.toExtend<sdk.AgentConfig>();
  expectTypeOf<{ id: string; executionMode: 'fast' }>().not.toExtend<sdk.AgentConfig>();
});

it('takes constants and loosely typed options', () => {
  expectTypeOf<{
    fallbackModels: readonly ['mock/a'];
    providerOptions: Record<string, unknown>;
  }>().toExtend<sdk.ModelSettings>();
});
