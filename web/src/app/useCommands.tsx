import {
  Bell,
  Bookmark,
  CalendarDays,
  FolderPlus,
  Keyboard,
  Moon,
  Settings,
  Sun,
  Tags,
  Upload,
  UserPlus,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useT as useListT } from '@/features/list/locales';
import { useViews, type ViewName } from '@/features/list/views';
import { useT as useProjectT } from '@/features/project/locales';
import { ProjectIcon } from '@/features/project/ProjectIcon';
import type { PaletteCommand } from '@/features/search/Palette';
import { useIsMember, useRole } from '@/shared/session';
import { setTheme } from '@/shared/ui/theme';
import { useProjects, useSavedViews } from '@/shared/work';
import { useT } from './locales';

export type Overlay = 'menu' | 'palette' | 'newProject' | 'shortcuts';

/** One list feeds the palette, the key bindings and their help. */
export function useCommands(show: (overlay: Overlay) => void): PaletteCommand[] {
  const t = useT();
  const listT = useListT();
  const projectT = useProjectT();
  const navigate = useNavigate();
  const views = useViews();
  const projects = useProjects().projects.filter((project) => !project.isArchived);

  const page = (path: string, label: string, icon: ReactNode, keys?: string) => ({
    id: path,
    label,
    icon,
    keys,
    run: () => void navigate(path),
  });

  function view(name: ViewName, keys?: string) {
    const { path, icon: Icon } = views[name];
    return page(path, listT(`${name}.title`), <Icon />, keys);
  }

  const forEditors = [
    { id: 'newProject', label: projectT('create'), icon: <FolderPlus />, keys: 'p', run: () => show('newProject') },
    page('/settings/labels', t('labels'), <Tags />),
    page('/settings/data', t('import'), <Upload />),
  ];

  return [
    ...(useRole() === 'guest' ? [] : [view('inbox', 'g i')]),
    view('today', 'g t'),
    view('mine', 'g m'),
    page('/calendar', t('calendar'), <CalendarDays />, 'g c'),
    page('/notifications', t('notifications'), <Bell />, 'g n'),
    view('search', '/'),
    ...projects.map((project) => page(`/projects/${project._id}`, project.name, <ProjectIcon project={project} />)),
    ...useSavedViews().map(({ _id, address, name }) => ({ ...page(address, name, <Bookmark />), id: _id })),
    ...(useIsMember() ? forEditors : []),
    view('trash'),
    page('/settings/profile', t('settings'), <Settings />, 'g s'),
    page('/settings/team', t('invite'), <UserPlus />),
    { id: 'light', label: t('theme.light'), icon: <Sun />, run: () => setTheme('light') },
    { id: 'dark', label: t('theme.dark'), icon: <Moon />, run: () => setTheme('dark') },
    { id: 'shortcuts', label: t('shortcuts.title'), icon: <Keyboard />, keys: '?', run: () => show('shortcuts') },
  ];
}
