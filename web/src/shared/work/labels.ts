import { useShallow } from 'zustand/react/shallow';
import { useView } from '@/shared/offline/view';

type View = ReturnType<typeof useView.getState>;

/** Every row of a table asks for them, and it takes a look at each known task. */
const namesByView = new WeakMap<View, string[]>();

function labelNames(view: View) {
  let names = namesByView.get(view);
  if (!names) {
    const onTasks = [...view.tasks.values()].flatMap((task) => (task.deletedAt ? [] : task.labels));
    names = [...new Set([...view.labels.map(({ name }) => name), ...onTasks])].sort((a, b) => a.localeCompare(b));
    namesByView.set(view, names);
  }
  return names;
}

/** The team's labels, and those that tasks have been given since they were loaded. */
export const useLabels = () => useView(useShallow(labelNames));

export const useLabelColor = (label: string) =>
  useView(({ labels }) => labels.find(({ name }) => name === label)?.color);
