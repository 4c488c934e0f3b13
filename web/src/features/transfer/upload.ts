import { problemOf, problemOfResponse, type Problem } from '@/shared/api';
import { postFile } from '@/shared/api/postFile';
import type { Priority, TaskStatus } from '@/shared/work';
import { t } from './locales';

const MOST_BYTES = 50 * 1024 ** 2;
const MOST_ZIP_BYTES = 1024 ** 3;

export interface ImportRequest {
  file: File;
  isPreview: boolean;
  projectId?: string;
  dateOrder?: 'dmy' | 'mdy';
  charset?: string;
  sheet?: string;
  /** What the user has chosen for a table's columns, by their number from 1. */
  fields?: Record<number, string>;
}

export interface Preview {
  tasks: {
    name: string;
    description: string;
    project: string;
    column: string;
    status: TaskStatus;
    priority: Priority;
    dueDate: string;
    labels: string[];
    isSubtask: boolean;
    isInTrash: boolean;
  }[];
  columns: { header: string; field: string; example: string }[];
  charset: string;
  sheets: string[];
}

export interface Report {
  format: string;
  projectIds: string[];
  created: number;
  skipped: number;
  warnings: string[];
  preview?: Preview;
}

export interface Progress {
  stage: 'sending' | 'reading' | 'working';
  /** From 0 to 1. The server cannot tell it while it reads. */
  share?: number;
}

export type Outcome = { report: Report; problem?: undefined } | { report?: undefined; problem: Problem };

export async function upload(
  { file, isPreview, fields = {}, ...choices }: ImportRequest,
  onProgress: (progress: Progress) => void,
): Promise<Outcome> {
  const isZip = /\.zip$/i.test(file.name);
  if (file.size > (isZip ? MOST_ZIP_BYTES : MOST_BYTES))
    return { problem: { code: 'invalidInput', message: t('tooLarge', { limit: isZip ? '1 GiB' : '50 MiB' }) } };
  const query = new URLSearchParams([
    ...Object.entries({
      name: file.name,
      preview: String(isPreview),
      structure: 'keep',
      progress: 'true',
      ...choices,
    }).filter(([, value]) => value),
    ...Object.entries(fields).map(([number, field]) => [`column.${number}`, field]),
  ]);
  try {
    const response = await postFile(`/import?${query}`, file, {
      onSent: (share) => onProgress(share < 1 ? { stage: 'sending', share } : { stage: 'reading' }),
      onLine(line) {
        const { done, total } = JSON.parse(line) as { done: number; total: number };
        onProgress({ stage: 'working', share: done / total });
      },
    });
    return response.ok ? { report: (await response.json()) as Report } : { problem: await problemOfResponse(response) };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}
