// biome-ignore lint/suspicious/noExplicitAny: tests reach into frames of every shape
type Frame = any;

/** A whole response of `/run/api/chat`, taken apart. */
export interface ChatReply {
  status: number;
  headers: Headers;
  raw: string;
  frames: Frame[];
  text: string;
  /** The `error` frame of a failed run, or the problem of a refused request. */
  error: Frame;
  warnings: string[];
  /** The data of each operation of this type. */
  operations(type: string): Frame[];
}

export async function readReply(response: Response): Promise<ChatReply> {
  const raw = await response.text();
  const frames = raw
    .split('\n')
    .filter((line) => line.startsWith('data: {'))
    .map((line) => JSON.parse(line.slice('data: '.length)));
  const operations = frames.filter(({ type }) => type === 'data-operation').map(({ data }) => data);
  return {
    status: response.status,
    headers: response.headers,
    raw,
    frames,
    text: frames.map((frame) => (frame.type === 'text-delta' ? frame.delta : '')).join(''),
    error: response.ok ? frames.find(({ type }) => type === 'error') : JSON.parse(raw),
    warnings: operations.filter(({ severity }) => severity === 'warning').map(({ message }) => message),
    operations: (type) => operations.filter((each) => each.type === type).map(({ details }) => details.data),
  };
}
