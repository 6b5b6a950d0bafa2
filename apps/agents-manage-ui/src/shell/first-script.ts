export const THEME_KEY = 'tandem.theme';

/** Runs before the first paint: sets the theme, and takes a sign-in token out of the address. */
export const FIRST_SCRIPT = `{
const token = new URLSearchParams(location.hash.slice(1)).get('token');
if (token) { window.linkToken = token; history.replaceState(null, '', location.pathname + location.search); }
const system = matchMedia('(prefers-color-scheme: dark)');
const apply = () => {
  let chosen; try { chosen = localStorage.getItem('${THEME_KEY}'); } catch {}
  document.documentElement.classList.toggle('dark', chosen ? chosen === 'dark' : system.matches);
};
// Transitions are off while the new colours are computed, so that all of them change at once.
const root = document.documentElement;
new MutationObserver(() => {
  root.toggleAttribute('data-switching-theme', true); root.offsetHeight;
  root.toggleAttribute('data-switching-theme', false);
}).observe(root, { attributeFilter: ['class'] });
apply(); system.addEventListener('change', apply); addEventListener('storage', apply);
}`;
