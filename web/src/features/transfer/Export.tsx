import { Download } from 'lucide-react';
import { useTransition } from 'react';
import { problemOfResponse, sendAuthorized, showError, showProblem, throwNoAnswer } from '@/shared/api';
import { useToday } from '@/shared/time';
import { Button } from '@/shared/ui/Button';
import { Row } from '@/shared/ui/Layout';
import { saveBlob } from '@/shared/ui/save';
import { Section } from '@/shared/ui/Section';
import { useT } from './locales';

/** A plain link cannot carry the token, so the file is fetched and then handed to the browser. */
async function download(format: string, name: string) {
  const response = await sendAuthorized((authorization) =>
    fetch(`/export?format=${format}`, { headers: { authorization }, cache: 'no-store' }).catch(throwNoAnswer),
  );
  if (!response.ok) return showProblem(await problemOfResponse(response));
  saveBlob(await response.blob().catch(throwNoAnswer), name);
}

export function Export() {
  const t = useT();
  const today = useToday();
  const [isBusy, start] = useTransition();
  return (
    <Section title={t('export.title')} hint={t('export.hint')}>
      <Row>
        {(['json', 'zip', 'csv'] as const).map((format) => (
          <Button
            key={format}
            icon={Download}
            disabled={isBusy}
            onClick={() => start(() => download(format, `tasklane-${today}.${format}`).catch(showError))}
          >
            {t(`export.${format}`)}
          </Button>
        ))}
      </Row>
    </Section>
  );
}
