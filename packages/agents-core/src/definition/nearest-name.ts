/** Ends a message about a name that does not exist: with the likely typo, or else with the choices. */
export function suggestName(name: string, choices: readonly string[]): string {
  const nearest = nearestName(name, choices);
  if (nearest) return `Did you mean "${nearest}"?`;
  if (choices.length === 0) return 'There are none yet.';
  return `Choose from: ${choices.slice(0, 20).join(', ')}${choices.length > 20 ? ', …' : '.'}`;
}

/** The choice that is a few keystrokes from `name`, if there is one. */
export function nearestName(name: string, choices: readonly string[]): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(4, Math.floor(name.length / 3)) + 2;
  for (const choice of choices.slice(0, 200)) {
    if (Math.abs(choice.length - name.length) >= bestDistance) continue;
    const distance = editDistance(name.toLowerCase(), choice.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [choice, distance];
  }
  return best;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replace = (above[column - 1] ?? 0) + (from[row - 1] === to[column - 1] ? 0 : 1);
      current.push(Math.min(replace, (above[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    above = current;
  }
  return above[to.length] ?? 0;
}
