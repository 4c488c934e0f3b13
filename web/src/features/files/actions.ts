import { showError } from '@/shared/api';
import { AttachmentUrlDocument } from '@/shared/api/generated/graphql';
import { ask } from '@/shared/offline/replica';
import { saveFrom } from '@/shared/ui/save';

/** Through a link, so that the browser shows the progress and the page never holds the file. */
export function download(id: string, name: string) {
  ask(AttachmentUrlDocument, { id }).then(({ getAttachmentUrl }) => {
    const { pathname, search } = new URL(getAttachmentUrl);
    saveFrom(pathname + search, name);
  }, showError);
}

export function pickFiles(onPicked: (files: File[]) => void) {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => onPicked([...(input.files ?? [])]);
  input.click();
}

/** A folder is dropped as a file that cannot be read. An office program's copied text brings a picture of itself along. */
export function filesIn(data: DataTransfer | null) {
  if (
    !data ||
    (data.types.includes('text/html') && data.getData('text/plain') && !data.types.includes('text/uri-list'))
  )
    return [];
  return [...data.items].flatMap(
    (item) => (item.kind === 'file' && !item.webkitGetAsEntry()?.isDirectory && item.getAsFile()) || [],
  );
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

export function formatSize(bytes: number, language: string) {
  const step = Math.min(Math.floor(Math.log10(bytes || 1) / 3), UNITS.length - 1);
  return (bytes / 1000 ** step).toLocaleString(language, {
    style: 'unit',
    unit: UNITS[step],
    unitDisplay: step === 0 ? 'long' : 'short',
    maximumSignificantDigits: 3,
  });
}
