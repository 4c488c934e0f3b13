import { Archive, ArchiveRestore, FolderX, List, Pencil, Users } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { useParams } from 'react-router';
import { Board } from '@/features/board/Board';
import { LanePicker, useGrouping } from '@/features/board/LanePicker';
import { FilterBar } from '@/features/list/FilterBar';
import { ListView } from '@/features/list/ListView';
import { UnlessRefused } from '@/features/sync/UnlessRefused';
import { LookElsewhere } from '@/features/team/switching/LookElsewhere';
import { showMessage } from '@/shared/api';
import { IconButton } from '@/shared/ui/Button';
import { useShortcuts } from '@/shared/ui/keyboard';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import { Page } from '@/shared/ui/Page';
import { EmptyState, Loading } from '@/shared/ui/State';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { type Project, updateProject, useCanManage, useProject, useProjects } from '@/shared/work';
import { type Layout, layoutOf, rememberLayout } from './layout';
import { LayoutSwitch } from './LayoutSwitch';
import { useT } from './locales';
import { ProjectIcon } from './ProjectIcon';

const ProjectDialog = lazy(() => import('./ProjectDialog'));
const ShareDialog = lazy(() => import('./sharing/ShareDialog'));
const Table = lazy(() => import('@/features/table/Table'));
const Timeline = lazy(() => import('@/features/timeline/Timeline'));

function Share({ project }: { project: Project }) {
  const t = useT();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton
        icon={Users}
        label={t(useCanManage(project) ? 'share.title' : 'share.who')}
        onClick={() => setOpen(true)}
      />
      <LazyOverlay close={() => setOpen(false)}>
        {isOpen && <ShareDialog project={project} onClose={() => setOpen(false)} />}
      </LazyOverlay>
    </>
  );
}

function Manage({ project }: { project: Project }) {
  const t = useT();
  const [isEditing, setEditing] = useState(false);
  const unarchive = () => updateProject(project._id, { isArchived: false });

  function archive() {
    updateProject(project._id, { isArchived: true });
    showMessage({
      id: 'archived',
      type: 'info',
      text: t('wasArchived', { name: project.name }),
      action: { label: t('unarchive'), run: unarchive },
    });
  }

  if (!useCanManage(project)) return null;
  return (
    <>
      <IconButton icon={Pencil} label={t('edit')} onClick={() => setEditing(true)} />
      <IconButton
        icon={project.isArchived ? ArchiveRestore : Archive}
        label={t(project.isArchived ? 'unarchive' : 'archive')}
        onClick={project.isArchived ? unarchive : archive}
      />
      <LazyOverlay close={() => setEditing(false)}>
        {isEditing && <ProjectDialog project={project} onClose={() => setEditing(false)} />}
      </LazyOverlay>
    </>
  );
}

export function ProjectPage() {
  const t = useT();
  const { id: projectId = '' } = useParams();
  const project = useProject(projectId);
  const { isLoading } = useProjects();

  const [params, change] = useUrlParams();
  const layout = layoutOf(projectId, params.get('view'));
  const grouping = useGrouping();

  function show(view: Layout) {
    change({ view }, { replace: true });
    rememberLayout(projectId, view);
  }
  useShortcuts({ v: () => show(layout === 'board' ? 'list' : 'board') });

  if (!project) {
    return isLoading ? (
      <Loading />
    ) : (
      <Page title={t('projects')}>
        <UnlessRefused id={projectId}>
          <LookElsewhere projectId={projectId}>
            <EmptyState icon={FolderX} title={t('missing.title')} text={t('missing.text')} />
          </LookElsewhere>
        </UnlessRefused>
      </Page>
    );
  }
  const actions = (
    <>
      <LayoutSwitch layout={layout} onChoose={show} />
      <Share project={project} />
      <Manage project={project} />
    </>
  );
  return (
    <Page
      key={projectId}
      title={project.isArchived ? `${project.name} · ${t('archived')}` : project.name}
      icon={<ProjectIcon project={project} />}
      actions={actions}
    >
      <FilterBar layout={layout}>{layout === 'board' && <LanePicker />}</FilterBar>
      <Suspense fallback={<Loading />}>
        {layout === 'board' && <Board project={project} grouping={grouping} />}
        {layout === 'table' && <Table project={project} />}
        {layout === 'timeline' && <Timeline project={project} />}
        {layout === 'list' && (
          <ListView
            filters={{ projectId }}
            defaults={{ projectId }}
            foldsDone
            empty={<EmptyState icon={List} title={t('empty.title')} text={t('empty.text')} />}
          />
        )}
      </Suspense>
    </Page>
  );
}
