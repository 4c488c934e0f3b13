import { problemOf, problemOfResponse, type Problem, sendAuthorized, throwNoAnswer } from '@/shared/api';
import type { Priority, TaskStatus } from '@/shared/work';
import { t } from './locales';

const MOST_BYTES = 50 * 1024 * 1024;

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

/** `fetch` cannot tell how much of a body has been sent. The answer is a line for each step of progress, and then the report. */
function post(url: string, file: File, authorization: string, onProgress: (progress: Progress) => void) {
  return new Promise<Response>((resolve, reject) => {
    const request = new XMLHttpRequest();
    const lines = () => request.responseText.split('\n');
    request.open('POST', url);
    request.setRequestHeader('authorization', authorization);
    request.upload.onprogress = ({ loaded, total }) =>
      onProgress(loaded < total ? { stage: 'sending', share: loaded / total } : { stage: 'reading' });
    request.onprogress = () => {
      const lastWhole = request.status === 200 && lines().at(-2);
      if (!lastWhole) return;
      const { done, total } = JSON.parse(lastWhole) as { done: number; total: number };
      onProgress({ stage: 'working', share: done / total });
    };
    request.onload = () => resolve(new Response(lines().at(-1), { status: request.status }));
    request.onerror = reject;
    request.send(file);
  }).catch(throwNoAnswer);
}

export async function upload(
  { file, isPreview, fields = {}, ...choices }: ImportRequest,
  onProgress: (progress: Progress) => void,
): Promise<Outcome> {
  if (file.size > MOST_BYTES) return { problem: { code: 'invalidInput', message: t('tooLarge') } };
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
    const response = await sendAuthorized((authorization) => post(`/import?${query}`, file, authorization, onProgress));
    return response.ok ? { report: (await response.json()) as Report } : { problem: await problemOfResponse(response) };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}
