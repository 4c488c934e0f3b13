import { CalendarCheck, CircleUser, Inbox, type LucideIcon, Search, Trash2 } from 'lucide-react';
import { BY_DUE_DATE } from '@/shared/offline/ordering';
import { useMe } from '@/shared/session';
import { useToday } from '@/shared/time';
import { OPEN_STATUSES } from '@/shared/work';
import type { ListOptions, NewTask } from '@/shared/work';
import type { FilterParam } from './useFilters';

export type ViewName = 'inbox' | 'today' | 'mine' | 'search' | 'trash';

interface View extends ListOptions {
  path: string;
  icon: LucideIcon;
  defaults?: Omit<NewTask, 'name'>;
  draftName?: string;
  foldsDone?: boolean;
  without?: FilterParam;
}

const stillToDo = { status: OPEN_STATUSES, inArchivedProject: false };

/** The lists that reach across projects. */
export function useViews(): Record<ViewName, View> {
  const today = useToday();
  const assigneeId = useMe()._id;
  return {
    inbox: { path: '/', icon: Inbox, filters: { inInbox: true }, defaults: {}, foldsDone: true },
    today: {
      path: '/today',
      icon: CalendarCheck,
      filters: { dueTo: today, ...stillToDo },
      sortBy: BY_DUE_DATE,
      defaults: { dueDate: today },
      draftName: 'today',
      without: 'due',
    },
    mine: {
      path: '/mine',
      icon: CircleUser,
      filters: { assigneeId, ...stillToDo },
      sortBy: BY_DUE_DATE,
      defaults: { assigneeId },
      without: 'assignee',
    },
    search: { path: '/search', icon: Search },
    trash: {
      path: '/trash',
      icon: Trash2,
      filters: { inTrash: true },
      sortBy: { field: 'updatedAt', method: 'desc' },
    },
  };
}
