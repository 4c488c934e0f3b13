import { useLanguage } from '@/shared/i18n';

let toGerman: ((sentence: string) => string | undefined) | undefined;

function fetchTranslations() {
  if (useLanguage.getState() !== 'de') return;
  // Without them, the server's own words are shown.
  import('./toGerman').then((loaded) => (toGerman = loaded.toGerman)).catch(() => undefined);
}
fetchTranslations();
useLanguage.subscribe(fetchTranslations);

/** The API speaks English, whoever asks. This gives one of its errors or warnings in the app's language. */
export const inAppLanguage = (sentence: string) =>
  (useLanguage.getState() === 'de' ? toGerman?.(sentence) : undefined) ?? sentence;
