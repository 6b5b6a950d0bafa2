// What a program that loads projects needs, and their authors do not. It imports nothing heavy.
export { startTrace, type Trace } from './definition/trace.ts';
export { type ProjectLocation, setProjectLocation } from './files/project-location.ts';
export { decodeText, detectEncoding, type Encoding, readTextFile } from './files/text-file.ts';
