import { Upload } from 'lucide-react';
import { useState } from 'react';
import { inAppLanguage } from '@/shared/api';
import { useIsMember } from '@/shared/session';
import { Button, ButtonLink } from '@/shared/ui/Button';
import { SelectField } from '@/shared/ui/Field';
import { Alert, Hint, Row, Stack } from '@/shared/ui/Layout';
import { Section } from '@/shared/ui/Section';
import { takesTasks, useProjects } from '@/shared/work';
import { useT } from './locales';
import styles from './transfer.module.css';
import { type ImportRequest, type Outcome, type Report, upload } from './upload';

function Summary({
  report: { format, created, skipped, warnings },
  isPreview,
}: {
  report: Report;
  isPreview: boolean;
}) {
  const t = useT();
  return (
    <>
      <p role="status">
        {t(isPreview ? 'import.preview' : 'import.done', { count: created, format })}{' '}
        {skipped > 0 && t('import.skipped', { count: skipped })}
      </p>
      {warnings.length > 0 && (
        <ul aria-label={t('import.warnings')} tabIndex={0} className={styles.warnings}>
          {warnings.map((warning, index) => (
            <li key={index}>{inAppLanguage(warning)}</li>
          ))}
        </ul>
      )}
    </>
  );
}

function Progress({ share }: { share: number }) {
  const label = useT()(share < 1 ? 'import.sending' : 'import.working');
  return (
    <>
      <Hint>{label}</Hint>
      <progress aria-label={label} value={share < 1 ? share : undefined} />
    </>
  );
}

/** A file is first sent as a dry run, whose report is the preview. */
export function Import() {
  const t = useT();
  const projects = useProjects().projects.filter(takesTasks);
  const [projectId, setProjectId] = useState('');
  const [share, setShare] = useState(0);
  const [job, setJob] = useState<{ request: ImportRequest; outcome?: Outcome }>();
  const isBusy = job !== undefined && !job.outcome;

  function send(request: ImportRequest) {
    setShare(0);
    setJob({ request });
    void upload(request, setShare).then((outcome) => setJob({ request, outcome }));
  }

  function chooseProject(id: string) {
    setProjectId(id);
    if (job?.request.dryRun) send({ ...job.request, projectId: id });
  }

  function nextSteps(request: ImportRequest, { report, problem }: Outcome) {
    if (problem?.field === 'dateOrder') {
      return (['dmy', 'mdy'] as const).map((dateOrder) => (
        <Button key={dateOrder} onClick={() => send({ ...request, dateOrder })}>
          {t(`import.${dateOrder}`)}
        </Button>
      ));
    }
    if (problem) return <Button onClick={() => send(request)}>{t('import.retry')}</Button>;
    if (!request.dryRun) {
      return (
        <ButtonLink variant="primary" to={report.projectIds[0] ? `/projects/${report.projectIds[0]}` : '/'}>
          {t('import.open')}
        </ButtonLink>
      );
    }
    return (
      <>
        <Button variant="primary" onClick={() => send({ ...request, dryRun: false })}>
          {t('import.confirm')}
        </Button>
        <Button onClick={() => setJob(undefined)}>{t('import.cancel')}</Button>
      </>
    );
  }

  if (!useIsMember()) return null;
  return (
    <Section title={t('import.title')} hint={t('import.hint')}>
      <SelectField
        label={t('import.into')}
        disabled={isBusy}
        value={projectId}
        onChoose={chooseProject}
        options={[['', t('import.ownProjects')], ...projects.map(({ _id, name }) => [_id, name] as const)]}
      />
      <label className={styles.drop}>
        <Upload />
        {t('import.choose')}
        <input
          type="file"
          disabled={isBusy}
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) send({ file, projectId, dryRun: true });
            // So that choosing the same file again counts as a change.
            target.value = '';
          }}
        />
      </label>
      {job && (
        <Stack className={styles.job}>
          <h3>{job.request.file.name}</h3>
          {isBusy && <Progress share={share} />}
          {job.outcome?.problem && <Alert>{job.outcome.problem.message}</Alert>}
          {job.outcome?.report && <Summary report={job.outcome.report} isPreview={job.request.dryRun} />}
          {job.outcome && <Row>{nextSteps(job.request, job.outcome)}</Row>}
        </Stack>
      )}
    </Section>
  );
}
