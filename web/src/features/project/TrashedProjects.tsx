import { Undo2 } from 'lucide-react';
import { useT as useListT } from '@/features/list/locales';
import { IconButton } from '@/shared/ui/Button';
import { Item, Items } from '@/shared/ui/Section';
import { type Project, restoreProject, useCanManage, useTrashedProjects } from '@/shared/work';
import { useT } from './locales';
import styles from './project.module.css';
import { ProjectIcon } from './ProjectIcon';

function TrashedProject({ project }: { project: Project }) {
  const { _id, name } = project;
  const label = useListT()('restore', { name });
  return (
    <Item icon={<ProjectIcon project={project} />} title={name} detail={useT()('inTrash')}>
      {useCanManage(project) && <IconButton icon={Undo2} label={label} onClick={() => restoreProject(_id)} />}
    </Item>
  );
}

export function TrashedProjects() {
  const t = useT();
  const projects = useTrashedProjects();
  if (projects.length === 0) return null;
  return (
    <section aria-label={t('projects')} className={styles.trashed}>
      <Items>
        {projects.map((project) => (
          <TrashedProject key={project._id} project={project} />
        ))}
      </Items>
    </section>
  );
}
