import type { Conflict, Side } from '@tandem/agents-core/sync';

type ConflictingField = Conflict & { description: string; column?: string };

export interface RowConflict {
  table: string;
  primaryKey: Record<string, string>;
  fields: ConflictingField[];
}

/** One question. The server takes a pick for each column, so conflicts within one are settled together. */
export interface Choice {
  id: string;
  rowId: string;
  row: Omit<RowConflict, 'fields'>;
  column: string | undefined;
  fields: ConflictingField[];
}

export type Picks = Record<string, Side>;

export function choicesOf(conflicts: RowConflict[]): Choice[] {
  const choices = new Map<string, Choice>();
  for (const { table, primaryKey, fields } of conflicts) {
    const rowId = JSON.stringify([table, primaryKey]);
    for (const field of fields) {
      const id = `${rowId} ${field.column ?? ''}`;
      const together = [...(choices.get(id)?.fields ?? []), field];
      choices.set(id, { id, rowId, row: { table, primaryKey }, column: field.column, fields: together });
    }
  }
  return [...choices.values()];
}

export function resolutionsOf(choices: Choice[], picks: Picks): object[] {
  return [...new Map(choices.map(({ rowId, row }) => [rowId, row]))].map(([rowId, row]) => {
    const inRow = choices.filter((choice) => choice.rowId === rowId);
    const whole = inRow.find(({ column }) => column === undefined);
    return {
      ...row,
      rowDefaultPick: (whole && picks[whole.id]) ?? 'ours',
      columns: inRow.flatMap(({ id, column }) => (column === undefined ? [] : { column, pick: picks[id] })),
    };
  });
}
