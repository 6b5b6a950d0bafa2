import { isObject, type Json, type JsonObject } from '@tandem/agents-core';
import { meaningfulWords, namesIn } from './words.ts';

/** What a message offers as arguments. Each value is used once, in the order of the properties. */
interface Clues {
  message: string;
  /** Each with the stem of the word after it: "4 days" is meant for `days`, wherever it stands. */
  numbers: { value: number; unit: string }[];
  /** The stems of the tool's property names. */
  units: Set<string>;
  names: string[];
  /** The enum options that earlier properties took. */
  options: Json[];
}

const FREE_TEXT = /message|query|question|text|prompt|content|task|input|description|summary|reason/i;

/** Strings that can be told by their look, with the property names and formats that ask for them. */
const SHAPES: readonly [property: RegExp, value: RegExp][] = [
  [/[eE]-?mail/, /[\w.+-]{1,64}@[\w-]+(\.[\w-]+)+/],
  [/[uU]r[li]\b|URL/, /https?:\/\/\S*[^\s.,;!?)]/],
  [/\bdate|[_]date|Date/, /\d{4}-\d\d-\d\d/],
  [/\bid\b|_id\b|Id\b|ID\b|[nN]umber|[rR]eference/, /\b[A-Za-z]{0,8}-?\d[\w-]*/],
];

/** Guesses a tool's arguments from a message. An optional property is filled only if the message has a value. */
export function fillArguments(schema: JsonObject, message: string): JsonObject {
  const numbers = message.matchAll(/(?<![\w.-])(-?\d+(?:,\d{3})*(?:\.\d+)?)(?!-?\d)[ -]?(\p{L}*)/gu);
  return fillObject(schema, {
    message,
    numbers: [...numbers].map(([, digits = '', word = '']) => ({
      value: Number(digits.replaceAll(',', '')),
      unit: [...meaningfulWords(word)].join(''),
    })),
    units: meaningfulWords(Object.keys(asSchema(schema.properties)).join(' ')),
    names: namesIn(message),
    options: [],
  });
}

function fillObject({ properties, required }: JsonObject, clues: Clues): JsonObject {
  const isRequired = (key: string): boolean => Array.isArray(required) && required.includes(key);
  const entries = Object.entries(asSchema(properties))
    .sort(([left], [right]) => Number(isRequired(right)) - Number(isRequired(left)))
    .map(([key, property]) => {
      const schema = firstAlternative(asSchema(property));
      return [
        key,
        findValue(key, schema, clues) ?? (isRequired(key) ? inventValue(key, schema, clues) : schema.default),
      ];
    });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function findValue(key: string, schema: JsonObject, clues: Clues): Json | undefined {
  if (Array.isArray(schema.enum)) return takeOption(schema.enum, clues);
  switch (typeOf(schema)) {
    case 'number':
    case 'integer':
      return takeNumber(key, schema, clues);
    case 'string':
      return takeString(`${key} ${schema.format ?? ''}`, clues);
    case 'array': {
      const items = asSchema(schema.items);
      if (typeOf(items) === 'string' && !items.enum) return nonEmpty(clues.names.splice(0));
      return typeOf(items) === 'number' || typeOf(items) === 'integer'
        ? nonEmpty(clues.numbers.splice(0).map(({ value }) => value))
        : undefined;
    }
    default:
      return undefined;
  }
}

function inventValue(key: string, schema: JsonObject, clues: Clues): Json {
  const suggested = schema.const ?? schema.default ?? firstOf(schema.examples) ?? firstOf(schema.enum);
  if (suggested !== undefined) return suggested;
  switch (typeOf(schema)) {
    case 'number':
    case 'integer':
      return schema.minimum ?? Math.min(1, Number(schema.maximum ?? 1));
    case 'boolean':
      return false;
    case 'object':
      return fillObject(schema, clues);
    case 'array': {
      const items = firstAlternative(asSchema(schema.items));
      return [findValue(key, items, clues) ?? inventValue(key, items, clues)];
    }
    default:
      return clues.message;
  }
}

/** The first option mentioned and not yet taken, so that `from` and `to` get different ones. */
function takeOption(options: Json[], clues: Clues): Json | undefined {
  const mentions = options.flatMap((option) => {
    const literal = String(option).replace(/[^\p{L}\d]/gu, '.');
    const match = new RegExp(`(?<![\\p{L}\\d])${literal}s?(?![\\p{L}\\d])`, 'iu').exec(clues.message);
    return match ? [{ option, index: match.index }] : [];
  });
  const unused = mentions.filter(({ option }) => !clues.options.includes(option));
  const chosen = unused.sort((left, right) => left.index - right.index)[0]?.option;
  if (chosen === undefined) return undefined;
  clues.options.push(chosen);
  clues.names = clues.names.filter((name) => name.toLowerCase() !== String(chosen).toLowerCase());
  return chosen;
}

function takeNumber(key: string, schema: JsonObject, clues: Clues): number | undefined {
  const fitting = clues.numbers.filter(
    ({ value }) =>
      value >= Number(schema.minimum ?? -Infinity) &&
      value <= Number(schema.maximum ?? Infinity) &&
      (typeOf(schema) === 'number' || Number.isInteger(value)),
  );
  const chosen =
    fitting.find(({ unit }) => meaningfulWords(key).has(unit)) ??
    fitting.find(({ unit }) => !clues.units.has(unit));
  clues.numbers = clues.numbers.filter((number) => number !== chosen);
  return chosen?.value;
}

function takeString(label: string, { message, names }: Clues): string | undefined {
  if (FREE_TEXT.test(label)) return message;
  const shape = SHAPES.find(([property]) => property.test(label))?.[1];
  return shape ? shape.exec(message)?.[0] : names.shift();
}

function asSchema(value: Json | undefined): JsonObject {
  return isObject(value) ? value : {};
}

function firstAlternative(schema: JsonObject): JsonObject {
  return { ...asSchema(firstOf(schema.anyOf ?? schema.oneOf)), ...schema };
}

function typeOf({ type }: JsonObject): Json | undefined {
  return Array.isArray(type) ? type.find((name) => name !== 'null') : type;
}

function firstOf(list: Json | undefined): Json | undefined {
  return Array.isArray(list) ? list[0] : undefined;
}

function nonEmpty(list: Json[]): Json[] | undefined {
  return list.length > 0 ? list : undefined;
}
