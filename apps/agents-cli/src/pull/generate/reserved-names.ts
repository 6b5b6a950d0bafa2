export const words = (text: string): string[] => text.trim().split(/\s+/);

const KEYWORDS = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while with yield
`);

/** What a function may use without declaring it. A fixed list, so that every Node generates the same source. */
export const GLOBALS: ReadonlySet<string> = new Set(
  words(`
  AbortController AbortSignal AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array
  Blob Boolean Buffer DOMException DataView Date Error EvalError Event EventTarget File Float32Array
  Float64Array FormData Function Headers Infinity Int16Array Int32Array Int8Array Intl JSON Map Math NaN
  Number Object Promise Proxy RangeError ReadableStream ReferenceError Reflect RegExp Request Response Set
  String Symbol SyntaxError TextDecoder TextEncoder TransformStream TypeError URIError URL URLSearchParams
  Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet WebAssembly WritableStream
  atob btoa clearImmediate clearInterval clearTimeout console crypto decodeURI decodeURIComponent encodeURI
  encodeURIComponent exports fetch global globalThis isFinite isNaN module parseFloat parseInt performance
  process queueMicrotask require setImmediate setInterval setTimeout structuredClone undefined
`),
);

/** A module that exports `then` is taken for a promise by `import()`. */
const RESERVED = new Set([...KEYWORDS, ...GLOBALS, 'then']);

export function isReservedWord(name: string): boolean {
  return RESERVED.has(name);
}

/** Whether Windows, macOS and Linux can all give a file this name. */
export function isPortableFileName(name: string): boolean {
  const isDevice = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
  return !isDevice && !/^$|[<>:"/\\|?*\p{Cc}]|[. ]$/u.test(name) && Buffer.byteLength(name) <= 200;
}
