import { lookUp, slug } from '@tandem/agents-core/definition';

/** An id made from a name, that none of the maps has. `fallback` serves a name with no Latin letter or digit. */
export function unusedId(
  name: string,
  fallback: string,
  ...maps: (Record<string, unknown> | undefined)[]
): string {
  const base = slug(name.normalize('NFKD').replace(/\p{M}/gu, '').slice(0, 48)) || fallback;
  for (let count = 1; ; count++) {
    const id = count === 1 ? base : `${base}-${count}`;
    if (!maps.some((map) => lookUp(map, id))) return id;
  }
}
