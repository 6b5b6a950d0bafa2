import type { Locator, Page } from 'playwright-core';

/** A node or an edge, by what a screen reader says of it. */
export function onCanvas(page: Page, name: string): Locator {
  return page.getByRole('application').getByLabel(name, { exact: true });
}

export async function drawLine(page: Page, from: string, to: string): Promise<void> {
  await onCanvas(page, from).getByTitle('Drag to connect').dragTo(onCanvas(page, to), { steps: 3 });
}

/** Fills in the fields with these labels, and submits. */
export async function fillDialog(page: Page, fields: Record<string, string>): Promise<void> {
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields))
    await dialog.getByLabel(label, { exact: true }).fill(value);
  await dialog.locator('[type=submit]').click();
  await dialog.waitFor({ state: 'detached' });
}

export async function save(page: Page): Promise<void> {
  await page.keyboard.press('Control+s');
  await page.getByText('All changes saved').waitFor();
}
