import type { Path } from '@tandem/agents-core';
import type { ts } from 'ts-morph';
import type { SourceValue } from '../../generate/index.ts';
import { overlap } from '../blocked.ts';
import { type Change, replaceNode, signatureOf } from '../source/changes.ts';
import { follow, type Site } from '../source/site.ts';
import type { Sources } from '../source/sources.ts';
import { excerptOf, indentationOf, isShorthand, placeOf } from '../source/syntax.ts';
import type { Printer } from './printer.ts';

/** A change that one component asks for, with the way by which it got there. */
export interface Edit {
  /** The component and the change. It is the same each time that the component is patched. */
  id: string;
  owner: string;
  signature: string;
  change: Change;
  site: Site;
}

/** Why code stands in the way. */
export interface Refusal {
  node: ts.Node;
  reason: string;
}

export interface Block extends Refusal {
  path: Path;
}

export interface EditorContext {
  sources: Sources;
  printer: Printer;
  /** Edits that turned out to change other components too, by id. */
  refusals: ReadonlyMap<string, Refusal>;
  overwrite: readonly Path[];
}

/** Collects the edits for one component, and what blocks the rest. It changes no file. */
export class Editor {
  readonly edits: Edit[] = [];
  readonly blocks: Block[] = [];
  readonly sources: Sources;
  readonly printer: Printer;
  readonly #context: EditorContext;
  readonly #owner: string;

  constructor(context: EditorContext, owner: string) {
    this.sources = context.sources;
    this.printer = context.printer;
    this.#context = context;
    this.#owner = owner;
  }

  follow(site: Site): Site {
    return follow(this.sources, site);
  }

  change(site: Site, path: Path, change: Change): void {
    const signature = signatureOf(change);
    const id = `${this.#owner} ${signature}`;
    const refusal = this.#context.refusals.get(id);
    const file = change.kind === 'write' ? change.path : placeOf(site.node).file;
    if (refusal) this.blocks.push({ ...refusal, path });
    else if (this.sources.workspace.contains(file))
      this.edits.push({ id, owner: this.#owner, signature, change, site });
    else
      this.block(site, path, "This is written outside the project's folder, where a pull changes nothing.");
  }

  /** Writes the value in place of the expression, or of a shorthand property's name. */
  replace(site: Site, value: SourceValue): void {
    const { node } = site;
    const text = this.printer.print(value, node, indentationOf(node));
    this.change(site, value.path, replaceNode(node, isShorthand(node) ? `${node.getText()}: ${text}` : text));
  }

  block({ node }: Site, path: Path, reason?: string): void {
    this.blocks.push({
      path,
      node,
      reason:
        reason ?? `The value is computed by \`${excerptOf(node)}\`, which a pull would have to replace.`,
    });
  }

  isOverwritten(path: Path): boolean {
    return this.#context.overwrite.some((each) => overlap(each, path));
  }

  /** Runs `first`. If it is blocked in a way that `accepts`, it is undone and `otherwise` runs in its place. */
  attempt(
    first: () => void,
    otherwise: () => void,
    accepts = (block: Block) => this.isOverwritten(block.path),
  ): void {
    const [edits, blocks] = [this.edits.length, this.blocks.length];
    first();
    const met = this.blocks.slice(blocks);
    if (!met.some(accepts)) return;
    this.edits.length = edits;
    this.blocks.length = blocks;
    otherwise();
  }
}
