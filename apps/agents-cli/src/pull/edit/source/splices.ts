/** A stretch of the file's present text, with the splices inside it applied. */
export interface Stretch {
  start: number;
  end: number;
  /** Indentation to take off each of its lines. */
  outdent?: string;
}

export type Part = string | Stretch;

/** Puts `parts` in place of the text from `start` to `end`. Every other byte of the file stays. */
export interface Splice {
  start: number;
  end: number;
  parts: Part[];
}

/** A splice that lies inside another takes effect only where that one's parts keep its stretch. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const width = ({ start, end }: Splice): number => (start === end ? Number.MAX_SAFE_INTEGER : end - start);
  const ordered = splices.toSorted((left, right) => left.start - right.start || width(right) - width(left));
  const open = new Set<Splice>();

  function render({ start, end, outdent }: Stretch): string {
    let result = '';
    let position = start;
    for (let index = firstFrom(ordered, start); index < ordered.length; index++) {
      const splice = ordered[index];
      if (!splice || splice.start > end) break;
      if (open.has(splice) || splice.start < position || splice.end > end) continue;
      open.add(splice);
      const parts = splice.parts.map((part) => (typeof part === 'string' ? part : render(part)));
      open.delete(splice);
      result += text.slice(position, splice.start) + parts.join('');
      position = splice.end;
    }
    result += text.slice(position, end);
    return outdent ? result.replaceAll(`\n${outdent}`, '\n') : result;
  }
  return render({ start: 0, end: text.length });
}

function firstFrom(ordered: readonly Splice[], offset: number): number {
  let [low, high] = [0, ordered.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ordered[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
