export const LAYOUTS = ['board', 'list', 'table', 'timeline'] as const;
export type Layout = (typeof LAYOUTS)[number];

const keyOf = (projectId: string) => `tasklane.pref.layout.${projectId}`;

/** The one that the address names, or else the one that was last chosen for the project on this device. */
export const layoutOf = (projectId: string, named?: string | null): Layout =>
  LAYOUTS.find((layout) => layout === (named ?? localStorage.getItem(keyOf(projectId)))) ?? 'board';

export const rememberLayout = (projectId: string, layout: Layout) => localStorage.setItem(keyOf(projectId), layout);
