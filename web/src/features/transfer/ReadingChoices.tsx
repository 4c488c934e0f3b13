import { type Options, SelectField } from '@/shared/ui/Field';
import { useT } from './locales';
import { en } from './locales/en';
import styles from './transfer.module.css';
import type { ImportRequest, Preview } from './upload';

const FIELDS = Object.keys(en.field) as (keyof typeof en.field)[];
const CHARSETS = Object.keys(en.charset) as (keyof typeof en.charset)[];

/** Several columns can fill these together. */
const SHARED = ['labels', 'checklist', 'comments', 'note', 'ignore'];

interface Props {
  request: ImportRequest;
  onChange: (changes: Partial<ImportRequest>) => void;
}

export function CharsetChoice({ detected, request, onChange }: Props & { detected?: string }) {
  const t = useT();
  const value = request.charset ?? detected ?? '';
  const known: Options = CHARSETS.map((name) => [name, t(`charset.${name}`)]);
  return (
    <SelectField
      label={t('import.encoding')}
      value={value}
      options={known.some(([name]) => name === value) ? known : [[value, value], ...known]}
      onChoose={(charset) => onChange({ charset })}
    />
  );
}

/** How the file was read, each part of it to be put right. */
export function ReadingChoices({
  preview: { columns, charset, sheets },
  request,
  onChange,
}: Props & { preview: Preview }) {
  const t = useT();
  const lacksNames = !columns.some(({ field }) => field === 'name');
  const options: Options = FIELDS.filter((field) => field !== 'other').map((field) => [field, t(`field.${field}`)]);

  function choose(number: number, field: string) {
    const others = Object.entries(request.fields ?? {}).filter(
      ([, chosen]) => chosen !== field || SHARED.includes(field),
    );
    onChange({ fields: { ...Object.fromEntries(others), [number]: field } });
  }

  return (
    <>
      {charset && <CharsetChoice detected={charset} {...{ request, onChange }} />}
      {sheets.length > 1 && (
        <SelectField
          label={t('import.sheet')}
          value={request.sheet ?? sheets[0]}
          options={sheets.map((name) => [name, name])}
          onChoose={(sheet) => onChange({ sheet, fields: undefined })}
        />
      )}
      {columns.length > 0 && (
        <details open={lacksNames || request.fields !== undefined || undefined}>
          <summary className={styles.summary}>{t('import.columns')}</summary>
          <div className={styles.columns}>
            {columns.map(({ header, field, example }, index) => (
              <SelectField
                key={index}
                label={header || t('import.column', { number: index + 1 })}
                hint={example}
                value={request.fields?.[index + 1] ?? field}
                options={field === 'other' ? [[field, t('field.other')], ...options] : options}
                onChoose={(chosen) => choose(index + 1, chosen)}
              />
            ))}
          </div>
        </details>
      )}
    </>
  );
}
