import { useQuery } from '@apollo/client/react';
import { Lock } from 'lucide-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { client, showError } from '@/shared/api';
import { JoinableProjectsDocument, JoinProjectDocument } from '@/shared/api/generated/graphql';
import { loadProjects } from '@/shared/offline/projects';
import { Button } from '@/shared/ui/Button';
import { ConfirmDialog } from '@/shared/ui/Dialog';
import { Item, Items, Section } from '@/shared/ui/Section';
import { useT } from './locales';

/** For owners: the private projects that they are not in. */
export function JoinableProjects() {
  const t = useT();
  const navigate = useNavigate();
  const projects = useQuery(JoinableProjectsDocument, { fetchPolicy: 'no-cache' }).data?.getJoinableProjects ?? [];
  const [chosen, setChosen] = useState<(typeof projects)[number]>();

  async function join(_id: string) {
    await client.mutate({ mutation: JoinProjectDocument, variables: { data: { _id } }, fetchPolicy: 'no-cache' });
    await loadProjects();
    await navigate(`/projects/${_id}`);
  }

  if (projects.length === 0) return null;
  return (
    <Section title={t('joinable.title')} hint={t('joinable.hint')}>
      <Items>
        {projects.map((project) => (
          <Item key={project._id} icon={<Lock />} title={project.name} detail={t('joinable.detail')}>
            <Button onClick={() => setChosen(project)}>{t('joinable.join')}</Button>
          </Item>
        ))}
      </Items>
      {chosen && (
        <ConfirmDialog
          title={t('joinable.question', { name: chosen.name })}
          text={t('joinable.warning')}
          confirm={t('joinable.join')}
          onConfirm={() => void join(chosen._id).catch(showError)}
          onClose={() => setChosen(undefined)}
        />
      )}
    </Section>
  );
}
