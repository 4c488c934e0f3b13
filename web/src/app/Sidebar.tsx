import { Bell, Bookmark, CalendarDays, Command, Lock, Plus, Settings, Shield, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, NavLink } from 'react-router';
import { columnList } from '@/features/board/columns';
import { useT as useListT } from '@/features/list/locales';
import { useViews, type ViewName } from '@/features/list/views';
import { type Layout, layoutOf } from '@/features/project/layout';
import { useT as useProjectT } from '@/features/project/locales';
import { useCreatePersonalProject } from '@/features/project/personal';
import { ProjectIcon } from '@/features/project/ProjectIcon';
import { SignOutButton } from '@/features/sync/SignOutButton';
import { OrganizationSwitcher } from '@/features/team/switching/OrganizationSwitcher';
import { isAt, useAddress } from '@/features/views/address';
import { useIsMember, useMe } from '@/shared/session';
import { Avatar } from '@/shared/ui/Avatar';
import { IconButton } from '@/shared/ui/Button';
import {
  type ListOptions,
  OPEN_STATUSES,
  prefetchTaskList,
  type Project,
  useProjects,
  useSavedViews,
  useUnread,
} from '@/shared/work';
import { useT } from './locales';
import styles from './Sidebar.module.css';
import type { Overlay } from './useCommands';

interface EntryProps {
  to: string;
  icon: ReactNode;
  label: string;
  description?: string;
  /** What the page will show. They load as soon as the user points at the link. */
  lists?: ListOptions[];
}

function Entry({ to, icon, label, description, lists = [] }: EntryProps) {
  const prefetch = () => lists.forEach(prefetchTaskList);
  return (
    <NavLink to={to} title={description} className={styles.entry} onMouseEnter={prefetch} onFocus={prefetch}>
      {icon}
      <span>{label}</span>
    </NavLink>
  );
}

function ViewEntry({ name }: { name: ViewName }) {
  const { path, icon: Icon, filters, sortBy, foldsDone } = useViews()[name];
  const first = foldsDone ? { ...filters, status: OPEN_STATUSES } : filters;
  return (
    <Entry
      to={path}
      icon={<Icon />}
      label={useListT()(`${name}.title`)}
      lists={first && [{ filters: first, sortBy }]}
    />
  );
}

function ProjectEntry({ project }: { project: Project }) {
  const { _id, name, isPrivate, columns } = project;
  const lists: Partial<Record<Layout, ListOptions[]>> = {
    board: columns.map((column) => columnList(_id, column)),
    list: [{ filters: { projectId: _id, status: OPEN_STATUSES } }],
  };
  const t = useProjectT();
  return (
    <Entry
      to={`/projects/${_id}`}
      icon={<ProjectIcon project={project} />}
      label={name}
      description={isPrivate ? t('private') : undefined}
      lists={lists[layoutOf(_id)]}
    />
  );
}

const projectEntry = (project: Project) => <ProjectEntry key={project._id} project={project} />;

function NotificationsEntry() {
  const t = useT();
  const count = useUnread();
  return (
    <NavLink to="/notifications" aria-label={count > 0 ? t('unread', { count }) : undefined} className={styles.entry}>
      <Bell />
      <span>{t('notifications')}</span>
      {count > 0 && <span className={styles.count}>{count > 99 ? '99+' : count}</span>}
    </NavLink>
  );
}

function SavedViews() {
  const t = useT();
  const views = useSavedViews();
  const address = useAddress();
  if (views.length === 0) return null;
  return (
    <>
      <div className={styles.heading}>{t('views')}</div>
      {views.map((view) => (
        <Link
          key={view._id}
          to={view.address}
          aria-current={isAt(view, address) ? 'page' : undefined}
          title={view.isShared ? t('sharedView') : undefined}
          className={styles.entry}
        >
          {view.isShared ? <Users /> : <Bookmark />}
          <span>{view.name}</span>
        </Link>
      ))}
    </>
  );
}

/** Stands where the personal project will be, until the user has one. */
function PersonalEntry() {
  const t = useProjectT();
  const open = useCreatePersonalProject();
  if (!open) return null;
  return (
    <button className={styles.entry} title={t('personal.hint')} onClick={open}>
      <Lock />
      <span>{t('personal.name')}</span>
    </button>
  );
}

export function Sidebar({ show }: { show: (overlay: Overlay) => void }) {
  const t = useT();
  const projectT = useProjectT();
  const me = useMe();
  const { projects } = useProjects();
  const archived = projects.filter((project) => project.isArchived);

  return (
    <nav aria-label={t('navigation')} className={styles.sidebar}>
      <div className={styles.top}>
        <img src="/icon.svg" alt="" width={22} height={22} />
        <OrganizationSwitcher />
        <IconButton icon={Command} label={t('shortcuts.palette')} onClick={() => show('palette')} />
      </div>
      <div className={styles.middle}>
        <ViewEntry name="search" />
        <NotificationsEntry />
        {me.organization.role !== 'guest' && <ViewEntry name="inbox" />}
        <ViewEntry name="today" />
        <ViewEntry name="mine" />
        <Entry to="/calendar" icon={<CalendarDays />} label={t('calendar')} />
        <SavedViews />
        <div className={styles.heading}>
          {' '}
          {projectT('projects')}
          {useIsMember() && <IconButton icon={Plus} label={projectT('create')} onClick={() => show('newProject')} />}
        </div>
        <PersonalEntry />
        {projects.filter((project) => !project.isArchived).map(projectEntry)}
        {archived.length > 0 && (
          <details className={styles.archived}>
            <summary>{projectT('archived')}</summary>
            {archived.map(projectEntry)}
          </details>
        )}
      </div>
      <ViewEntry name="trash" />
      <Entry to="/settings" icon={<Settings />} label={t('settings')} />
      {me.isInstanceAdmin && <Entry to="/admin" icon={<Shield />} label={t('admin')} />}
      <div className={styles.user}>
        <Avatar name={me.name} />
        <p>
          {me.name}
          <small>{me.email}</small>
        </p>
        <SignOutButton />
      </div>
    </nav>
  );
}
