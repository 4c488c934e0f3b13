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
import { PreviewTasks } from './PreviewTasks';
import { CharsetChoice, ReadingChoices } from './ReadingChoices';
import styles from './transfer.module.css';
import { type ImportRequest, type Outcome, type Preview, type Progress, type Report, upload } from './upload';

const SPELLINGS = ['ClickUp', 'TickTick', 'GitHub', 'iCalendar', 'CSV'];

/** The server names a format in lower case. */
const nameOf = (format: string) =>
  SPELLINGS.find((name) => name.toLowerCase() === format) ?? format.charAt(0).toUpperCase() + format.slice(1);

function Summary({
  report: { format, created, skipped, warnings, preview },
  isPreview,
}: {
  report: Report;
  isPreview: boolean;
}) {
  const t = useT();
  return (
    <>
      <p role="status">
        {t(isPreview ? 'import.preview' : 'import.done', { count: created, format: nameOf(format) })}{' '}
        {skipped > 0 && t('import.skipped', { count: skipped })}
      </p>
      {preview && <PreviewTasks tasks={preview.tasks} />}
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

function ProgressBar({ stage, share }: Progress) {
  const label = useT()(`import.${stage}`);
  return (
    <>
      <Hint>{label}</Hint>
      <progress aria-label={label} value={share} />
    </>
  );
}

const lacksNames = ({ preview }: Report) =>
  preview !== undefined && preview.columns.length > 0 && !preview.columns.some(({ field }) => field === 'name');

/** A file is first sent for a preview, and again for each change to how it is read. */
export function Import() {
  const t = useT();
  const projects = useProjects().projects.filter(takesTasks);
  const [projectId, setProjectId] = useState('');
  const [progress, setProgress] = useState<Progress>({ stage: 'sending' });
  // The last preview stays while the next one is made, so that its controls keep their place and the focus.
  const [job, setJob] = useState<{ request: ImportRequest; outcome?: Outcome; preview?: Preview }>();
  const isBusy = job !== undefined && !job.outcome;

  function send(request: ImportRequest) {
    const preview = request.isPreview && request.file === job?.request.file ? job.preview : undefined;
    setProgress({ stage: 'sending' });
    setJob({ request, preview });
    void upload(request, setProgress).then((outcome) =>
      setJob((latest) =>
        latest?.request === request ? { request, outcome, preview: outcome.report?.preview ?? preview } : latest,
      ),
    );
  }

  /** After an import that failed, too: trying it again must not use what is no longer on the screen. */
  const change = (changes: Partial<ImportRequest>) =>
    job && (job.request.isPreview || job.outcome?.problem) && send({ ...job.request, ...changes, isPreview: true });

  function chooseProject(id: string) {
    setProjectId(id);
    change({ projectId: id });
  }

  function nextSteps(request: ImportRequest, { report, problem }: Outcome) {
    if (problem?.field === 'dateOrder') {
      return (['dmy', 'mdy'] as const).map((dateOrder) => (
        <Button key={dateOrder} onClick={() => send({ ...request, dateOrder })}>
          {t(`import.${dateOrder}`)}
        </Button>
      ));
    }
    if (problem?.field === 'charset') return <CharsetChoice request={request} onChange={change} />;
    if (problem) return <Button onClick={() => send(request)}>{t('import.retry')}</Button>;
    if (!request.isPreview) {
      return (
        <ButtonLink variant="primary" to={report.projectIds[0] ? `/projects/${report.projectIds[0]}` : '/'}>
          {t('import.open')}
        </ButtonLink>
      );
    }
    return (
      <>
        <Button variant="primary" disabled={lacksNames(report)} onClick={() => send({ ...request, isPreview: false })}>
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
            if (file) send({ file, projectId, isPreview: true });
            // So that choosing the same file again counts as a change.
            target.value = '';
          }}
        />
      </label>
      {job && (
        <Stack className={styles.job}>
          <h3>{job.request.file.name}</h3>
          {job.preview && <ReadingChoices preview={job.preview} request={job.request} onChange={change} />}
          {isBusy && <ProgressBar {...progress} />}
          {job.outcome?.problem && <Alert>{job.outcome.problem.message}</Alert>}
          {job.outcome?.report &&
            (lacksNames(job.outcome.report) ? (
              <Alert>{t('import.noNames')}</Alert>
            ) : (
              <Summary report={job.outcome.report} isPreview={job.request.isPreview} />
            ))}
          {job.outcome && <Row>{nextSteps(job.request, job.outcome)}</Row>}
        </Stack>
      )}
    </Section>
  );
}
