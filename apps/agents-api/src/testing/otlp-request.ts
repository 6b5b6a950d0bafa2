// Reads an OTLP trace request. The field numbers are those of opentelemetry-proto's trace.proto and common.proto.

// biome-ignore lint/suspicious/noExplicitAny: the shape is given by the table below
type Decoded = any;

type Scalar = 'string' | 'hex' | 'integer' | 'boolean' | 'double';
interface Shape {
  [field: number]: [name: string, type: Scalar | Shape, repeated?: true];
}

const VALUE: Shape = {
  1: ['stringValue', 'string'],
  2: ['boolValue', 'boolean'],
  3: ['intValue', 'integer'],
  4: ['doubleValue', 'double'],
};
VALUE[5] = ['arrayValue', { 1: ['values', VALUE, true] }];
const ATTRIBUTES: Shape[number] = ['attributes', { 1: ['key', 'string'], 2: ['value', VALUE] }, true];
const SPAN: Shape = {
  1: ['traceId', 'hex'],
  2: ['spanId', 'hex'],
  4: ['parentSpanId', 'hex'],
  5: ['name', 'string'],
  7: ['startTimeUnixNano', 'integer'],
  8: ['endTimeUnixNano', 'integer'],
  9: ATTRIBUTES,
  15: ['status', { 2: ['message', 'string'], 3: ['code', 'integer'] }],
};
const RESOURCE_SPANS: Shape = {
  1: ['resource', { 1: ATTRIBUTES }],
  2: ['scopeSpans', { 2: ['spans', SPAN, true] }, true],
};
const REQUEST: Shape = { 1: ['resourceSpans', RESOURCE_SPANS, true] };

const STATUS_ERROR = 2;

export interface CollectedSpan {
  traceId: string;
  spanId: string;
  parentSpanId: string | undefined;
  name: string;
  /** In epoch milliseconds. */
  startedAt: number;
  endedAt: number;
  isError: boolean;
  statusMessage: string | undefined;
  attributes: Record<string, unknown>;
  resource: Record<string, unknown>;
}

export function spansInRequest(body: Buffer, contentType: string | undefined): CollectedSpan[] {
  const request = contentType === 'application/json' ? JSON.parse(body.toString()) : decode(body, REQUEST);
  return request.resourceSpans.flatMap(({ resource, scopeSpans }: Decoded) =>
    scopeSpans
      .flatMap(({ spans }: Decoded) => spans)
      .map(
        (span: Decoded): CollectedSpan => ({
          traceId: span.traceId,
          spanId: span.spanId,
          parentSpanId: span.parentSpanId,
          name: span.name,
          startedAt: Number(span.startTimeUnixNano) / 1e6,
          endedAt: Number(span.endTimeUnixNano) / 1e6,
          isError: span.status?.code === STATUS_ERROR,
          statusMessage: span.status?.message,
          attributes: attributesOf(span),
          resource: attributesOf(resource),
        }),
      ),
  );
}

function attributesOf({ attributes }: Decoded): Record<string, unknown> {
  const plain = (value: Decoded): unknown => value.arrayValue?.values.map(plain) ?? Object.values(value)[0];
  return Object.fromEntries(attributes.map(({ key, value }: Decoded) => [key, plain(value)]));
}

function decode(bytes: Buffer, shape: Shape): Decoded {
  let offset = 0;
  const take = (length: number): Buffer => {
    offset += length;
    return bytes.subarray(offset - length, offset);
  };
  const varint = (): number => {
    const byte = take(1).readUInt8();
    return byte < 128 ? byte : byte - 128 + 128 * varint();
  };

  const message: Decoded = {};
  while (offset < bytes.length) {
    const tag = varint();
    const wireType = tag & 7;
    const raw = wireType === 0 ? varint() : take(wireType === 2 ? varint() : wireType === 1 ? 8 : 4);
    const [name, type, repeated] = shape[tag >> 3] ?? [];
    if (!name || !type) continue;
    const value = convert(raw, type);
    message[name] = repeated ? [...(message[name] ?? []), value] : value;
  }
  return message;
}

function convert(raw: number | Buffer, type: Scalar | Shape): unknown {
  if (typeof raw === 'number') return type === 'boolean' ? raw === 1 : raw;
  if (typeof type === 'object') return decode(raw, type);
  if (type === 'double') return raw.readDoubleLE();
  return type === 'integer' ? raw.readBigUInt64LE() : raw.toString(type === 'hex' ? 'hex' : 'utf8');
}
