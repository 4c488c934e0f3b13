import type { Task } from './model';

const fold = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

export function searchFor(text: string) {
  const words = fold(text).split(/\s+/);
  return (task: Task) => words.every((word) => fold(`${task.name} ${task.description}`).includes(word));
}
