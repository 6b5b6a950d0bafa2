import { ts } from 'ts-morph';
import { displayPath } from '../../../terminal/output.ts';
import { findReferences } from '../source/references.ts';
import type { Hop, Site } from '../source/site.ts';
import type { Sources } from '../source/sources.ts';
import { accessedKey, excerptOf, isMethodCall, keyText, placeOf, withWrappers } from '../source/syntax.ts';
import type { Edit, Refusal } from './editor.ts';

/** The components that the same calls made, as far out as `depth`. */
export type Siblings = (owner: string, depth: number) => string[];

/** The edits that would also change something that does not ask for them, by id. */
export function findSharedEdits(sources: Sources, edits: Edit[], siblingsOf: Siblings): Map<string, Refusal> {
  const bySignature = new Map<string, Edit[]>();
  for (const edit of edits)
    if (!bySignature.get(edit.signature)?.push(edit)) bySignature.set(edit.signature, [edit]);
  const usesByDeclaration = new Map<ts.Node, ts.Node[]>();
  const usesOf = (declaration: ts.Node): ts.Node[] => {
    const uses = usesByDeclaration.get(declaration) ?? findReferences(sources, declaration).uses;
    usesByDeclaration.set(declaration, uses);
    return uses;
  };

  const refusals = new Map<string, Refusal>();
  for (const alike of bySignature.values()) {
    const owners = new Set(alike.map(({ owner }) => owner));
    const asking = new Set(alike.flatMap(({ site }) => site.hops.map(({ reference }) => reference)));
    for (const { id, owner, site } of alike) {
      const isMadeAlike = siblingsOf(owner, site.depth).some((sibling) => !owners.has(sibling));
      const refusal = isMadeAlike
        ? {
            node: site.node,
            reason: 'This code also makes other components, which do not change in the same way.',
          }
        : sharedName(site, (hop) =>
            usesOf(hop.declaration).find((use) => !asking.has(use) && sees(use, hop)),
          );
      if (refusal) refusals.set(id, refusal);
    }
  }
  return refusals;
}

function sharedName({ hops }: Site, otherUse: (hop: Hop) => ts.Node | undefined): Refusal | undefined {
  for (const hop of hops) {
    const use = otherUse(hop);
    if (!use) continue;
    const { file, line } = placeOf(use);
    const reason = `\`${excerptOf(hop.reference)}\` is also used at ${displayPath(file)}:${line}, which does not change in the same way.`;
    return { node: hop.reference, reason };
  }
  return undefined;
}

/** Whether a use of a value would notice an edit under `keys`. */
function sees(use: ts.Node, { keys }: Pick<Hop, 'keys'>): boolean {
  const { parent } = withWrappers(use);
  const [key, ...rest] = keys;
  if (ts.findAncestor(use, ts.isTypeNode) || isMethodCall(parent.parent, 'toTemplate')) return false;
  if (key === undefined) return true;

  const read = accessedKey(parent);
  if (
    read !== undefined &&
    read !== 'shape' &&
    !(isMethodCall(parent.parent) && parent.parent.expression === parent)
  ) {
    return read === key && sees(parent, { keys: rest });
  }
  if (ts.isSpreadAssignment(parent)) {
    return !parent.parent.properties.some(
      (member) => member.pos > parent.pos && keyText(member.name) === key,
    );
  }
  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
    return parent.name.elements.some(
      (each) => each.dotDotDotToken || keyText(each.propertyName ?? each.name) === key,
    );
  }
  return true;
}
