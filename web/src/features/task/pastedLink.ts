import { currentOwner } from '@/shared/api/token';

/** What to search for: the number, if the text is a task's short link in this organization, and else the text. */
export function searchTextOf(typed: string) {
  const text = typed.trim();
  const [, origin, number, orgId] = /^(\S+)\/t\/(\d+)(?:\?org=([\w-]+))?$/.exec(text) ?? [];
  return origin === location.origin && (!orgId || orgId === currentOwner()?.orgId) ? `#${number}` : text;
}
