import { AGENT_MAPS, type Json, type JsonObject, lookUp, PROJECT_MAPS } from '../definition/index.ts';
import { isJsonObject, type Value } from './json.ts';

/** How a part of a definition divides into things that can change apart from each other. */
export interface Shape {
  /** The shape of what an object holds under a key, or of a list's members. Without it, the value is one whole. */
  child?(key: string): Shape;
  /** Set for a list whose members have an identity. Any other list is one whole. */
  memberKey?(member: Json): string;
  /** Whether it only groups what it holds, so that being absent and being empty mean the same. */
  isGroup?: boolean;
  /** Whether a value that was merged part by part makes sense. If not, the two sides conflict as wholes. */
  isCoherent?(merged: JsonObject, ours: JsonObject, theirs: JsonObject): boolean;
}

const whole: Shape = {};
const freeForm: Shape = { child: () => freeForm };

function fields(special: Record<string, Shape>, rest: Shape = freeForm): Shape {
  return { child: (key) => lookUp(special, key) ?? rest };
}

function group(shape: Shape): Shape {
  return { ...shape, isGroup: true };
}

function mapOf(entry: Shape): Shape {
  return group(fields({}, entry));
}

/** A list of names, or of objects that are known by one of `keys`. */
function listBy(keys: string[], member: Shape = freeForm): Shape {
  return {
    child: () => member,
    memberKey: (item) => {
      if (!isJsonObject(item)) return String(item);
      const key = keys.find((candidate) => item[candidate] !== undefined) ?? '';
      return keys.length > 1 ? `${key}:${item[key]}` : String(item[key]);
    },
  };
}

const names = listBy([]);
const references = group(names);
const strings = mapOf(whole);

const jsonSchema: Shape = {
  child: (keyword) => lookUp(SCHEMA_KEYWORDS, keyword) ?? whole,
  isCoherent: (merged, ours, theirs) =>
    JSON.stringify(ours.type) === JSON.stringify(theirs.type) &&
    [ours, theirs].every((side) => keepsRequired(merged, side) && keepsDefinitions(merged, side)),
};
const SCHEMA_KEYWORDS: Record<string, Shape> = {
  properties: fields({}, jsonSchema),
  items: jsonSchema,
  required: references,
};

function has(object: Value, key: Json): boolean {
  return isJsonObject(object) && lookUp(object, String(key)) !== undefined;
}

function keepsRequired({ required, properties }: JsonObject, side: JsonObject): boolean {
  return (
    !Array.isArray(required) || required.every((name) => has(properties, name) || !has(side.properties, name))
  );
}

/** A definition that one side dropped may be what a `$ref` of the other leads to. */
function keepsDefinitions(merged: JsonObject, side: JsonObject): boolean {
  return ['$defs', 'definitions'].every((keyword) => {
    const definitions = side[keyword];
    return !isJsonObject(definitions) || Object.keys(definitions).every((name) => has(merged[keyword], name));
  });
}

const settings = group(freeForm);
const models = mapOf(group(fields({ providerOptions: settings, allowedProviders: names })));
const statusUpdates = fields({
  statusComponents: group(listBy(['type'], fields({ detailsSchema: jsonSchema }))),
});
const component = fields({ props: jsonSchema });
const code = fields({ inputSchema: jsonSchema, dependencies: strings });

const subAgent = fields({
  models,
  stopWhen: settings,
  conversationHistoryConfig: settings,
  canUse: group(
    listBy(['toolId'], fields({ toolSelection: names, headers: strings, toolPolicies: mapOf(settings) })),
  ),
  canTransferTo: references,
  canDelegateTo: group(listBy(['agentId', 'externalAgentId'], fields({ headers: strings }))),
  dataComponents: references,
  artifactComponents: references,
  skills: group(listBy(['id'])),
});

const trigger = fields({
  inputSchema: jsonSchema,
  runAsUserIds: names,
  authentication: fields({ headers: listBy(['name'], whole) }),
});

const agent = fields({
  ...Object.fromEntries(AGENT_MAPS.map((kind) => [kind, mapOf(trigger)])),
  models,
  stopWhen: settings,
  statusUpdates,
  subAgents: mapOf(subAgent),
  contextConfig: fields({
    headersSchema: jsonSchema,
    contextVariables: mapOf(
      fields({ responseSchema: jsonSchema, fetchConfig: fields({ headers: strings }) }),
    ),
  }),
});

const mcp = fields({ activeTools: names, toolOverrides: mapOf(fields({ schema: jsonSchema })) });

export const projectShape: Shape = fields({
  ...Object.fromEntries(PROJECT_MAPS.map((kind) => [kind, mapOf(freeForm)])),
  models,
  stopWhen: settings,
  statusUpdates,
  agents: mapOf(agent),
  tools: mapOf(fields({ headers: strings, config: fields({ mcp }) })),
  functions: mapOf(code),
  dataComponents: mapOf(component),
  artifactComponents: mapOf(component),
  hookDefinitions: mapOf(code),
  hooks: mapOf(fields({ tools: names, sandboxConfig: settings })),
  skills: mapOf(fields({ files: listBy(['filePath']) })),
});

/** A list's members by their keys, or `undefined` if it is no list or its members cannot be told apart. */
export function membersOf(shape: Shape, list: Value): Map<string, Json> | undefined {
  const { memberKey } = shape;
  if (!memberKey || !Array.isArray(list)) return undefined;
  const members = new Map(list.map((member) => [memberKey(member), member]));
  return members.size === list.length ? members : undefined;
}

/** The value, or the empty one that its absence stands for. */
export function orEmpty(shape: Shape, value: Value): Value {
  if (value !== undefined || !shape.isGroup) return value;
  return shape.memberKey ? [] : {};
}
