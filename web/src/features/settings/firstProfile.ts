import { useEffect } from 'react';
import { client } from '@/shared/api';
import { UpdateProfileDocument } from '@/shared/api/generated/graphql';
import { browserLanguage } from '@/shared/i18n';
import { useMe } from '@/shared/session';

/** What a new profile has. The app stores a chosen UTC under its other name, so that it never takes one for the other. */
const UNCHOSEN = 'UTC';
export const asChosen = (timeZone: string) => (timeZone === UNCHOSEN ? 'Etc/UTC' : timeZone);

/** Gives a new profile the time zone and language of the browser, once. */
export function useBrowserDefaults() {
  const { timeZone, locale } = useMe();
  useEffect(() => {
    if (timeZone !== UNCHOSEN) return;
    const data = {
      timeZone: asChosen(Intl.DateTimeFormat().resolvedOptions().timeZone),
      locale: locale === 'en' ? browserLanguage() : locale,
    };
    // If it fails, the next start tries again.
    client.mutate({ mutation: UpdateProfileDocument, variables: { data } }).catch(() => undefined);
  }, [timeZone, locale]);
}
