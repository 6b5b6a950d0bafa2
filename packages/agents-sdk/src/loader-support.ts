// What a program that loads projects needs, and their authors do not. It imports nothing heavy.
export { type ProjectLocation, setProjectLocation } from './files/project-location.ts';
export { decodeText, readTextFile } from './files/text-file.ts';
