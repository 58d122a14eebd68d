import { useSyncExternalStore } from 'react';

export type Theme = 'light' | 'dark';

const STORAGE_NAME = 'candor.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const listeners = new Set<() => void>();

function currentTheme(): Theme {
  const chosen = localStorage.getItem(STORAGE_NAME);
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

export function applyTheme() {
  // Not data-theme, which GraphiQL sets and removes as it likes.
  document.documentElement.dataset.scheme = currentTheme();
  for (const listener of listeners) listener();
}

systemIsDark.addEventListener('change', applyTheme);

export function chooseTheme(theme: Theme) {
  localStorage.setItem(STORAGE_NAME, theme);
  applyTheme();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useTheme = () => useSyncExternalStore(subscribe, currentTheme);
