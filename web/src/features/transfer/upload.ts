import { problemOf, problemOfResponse, type Problem, sendAuthorized, throwNoAnswer } from '@/shared/api';
import { t } from './locales';

const MOST_BYTES = 50 * 1024 * 1024;

export interface ImportRequest {
  file: File;
  dryRun: boolean;
  projectId?: string;
  dateOrder?: 'dmy' | 'mdy';
}

export interface Report {
  format: string;
  projectIds: string[];
  created: number;
  skipped: number;
  warnings: string[];
}

export type Outcome = { report: Report; problem?: undefined } | { report?: undefined; problem: Problem };

/** `fetch` cannot tell how much of a body has been sent. */
function post(url: string, file: File, authorization: string, onProgress: (share: number) => void) {
  return new Promise<Response>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.setRequestHeader('authorization', authorization);
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onload = () => resolve(new Response(request.responseText, { status: request.status }));
    request.onerror = reject;
    request.send(file);
  }).catch(throwNoAnswer);
}

export async function upload(
  { file, dryRun, projectId, dateOrder }: ImportRequest,
  onProgress: (share: number) => void,
): Promise<Outcome> {
  if (file.size > MOST_BYTES) return { problem: { code: 'invalidInput', message: t('tooLarge') } };
  const query = new URLSearchParams({
    name: file.name,
    dryRun: String(dryRun),
    ...(projectId && { projectId }),
    ...(dateOrder && { dateOrder }),
  });
  try {
    const response = await sendAuthorized((authorization) => post(`/import?${query}`, file, authorization, onProgress));
    return response.ok ? { report: (await response.json()) as Report } : { problem: await problemOfResponse(response) };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}
