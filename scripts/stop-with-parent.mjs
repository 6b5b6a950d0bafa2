// @ts-check

/**
 * npm and pnpm run a script in a shell and pass SIGTERM to that shell, which may die without passing it on.
 * So a script that runs for long takes the loss of its parent as SIGTERM.
 * @returns {void}
 */
export function stopWithParent() {
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, 100).unref();
}
