import { usePreference } from '@/shared/ui/usePreference';
import type { Column, Project } from '@/shared/work';

export interface BoardColumn {
  project: Project;
  column: Column;
  /** Its place, from the left. */
  x: number;
  isCollapsed: boolean;
  toggleCollapsed: () => void;
}

/** A project's columns. Which of them are collapsed is this device's own affair. */
export function useColumns(project: Project): BoardColumn[] {
  const [collapsed, toggle] = usePreference(`collapsed.${project._id}`);
  return project.columns.map((column, x) => ({
    project,
    column,
    x,
    isCollapsed: collapsed.includes(column._id),
    toggleCollapsed: () => toggle(column._id),
  }));
}
