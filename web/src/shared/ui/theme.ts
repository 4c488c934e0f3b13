import { create } from 'zustand';

export const themes = ['system', 'light', 'dark'] as const;
type Theme = (typeof themes)[number];

const KEY = 'tasklane.pref.theme';

export const useTheme = create<Theme>(() => themes.find((theme) => theme === localStorage.getItem(KEY)) ?? 'system');

export const applyTheme = () => (document.documentElement.dataset.theme = useTheme.getState());

export function setTheme(theme: Theme) {
  useTheme.setState(theme, true);
  localStorage.setItem(KEY, theme);
  applyTheme();
}
