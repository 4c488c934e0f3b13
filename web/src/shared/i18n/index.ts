import i18next from 'i18next';
import { useCallback } from 'react';
import { create } from 'zustand';

const languages = ['en', 'de'] as const;
export type Language = (typeof languages)[number];

/** The shape of an English catalogue with any wording: what a translation must satisfy. */
type Translation<T> = { [K in keyof T]: T[K] extends string ? string : Translation<T[K]> };

type WithoutPlural<K> = K extends `${infer Stem}_${'one' | 'other'}` ? Stem : K;
type TextKey<T> = {
  [K in keyof T & string]: T[K] extends string ? WithoutPlural<K> : `${K}.${TextKey<T[K]>}`;
}[keyof T & string];
type Translate<T> = (key: TextKey<T>, values?: Record<string, unknown>) => string;

const supported = (locale: string): Language => languages.find((language) => locale.startsWith(language)) ?? 'en';

export const browserLanguage = () => supported(navigator.language);

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Keeps a user's right-to-left text from reordering the sentence around it. */
const isolated = (text: string) => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

export const useLanguage = create<Language>(browserLanguage);

i18next.on('languageChanged', (language) => {
  document.documentElement.lang = language;
  useLanguage.setState(supported(language), true);
});
void i18next.init({
  lng: browserLanguage(),
  fallbackLng: 'en',
  resources: {},
  initAsync: false,
  showSupportNotice: false,
  // React escapes what it renders, so the hook is free for this.
  interpolation: { escape: isolated },
});

export function setLanguage(locale: string) {
  if (supported(locale) !== i18next.language) void i18next.changeLanguage(supported(locale));
}

/** Registers one feature's texts, which then travel in that feature's chunk. Components call `useT`, other code `t`. */
export function defineTexts<T extends object>(namespace: string, catalogues: { en: T; de: Translation<T> }) {
  for (const language of languages) i18next.addResourceBundle(language, namespace, catalogues[language]);

  const translate = (key: string, options: Record<string, unknown>): string =>
    i18next.t(key, { ...options, ns: namespace });
  const t: Translate<T> = (key, values) => translate(key, { ...values });

  function useT(): Translate<T> {
    const lng = useLanguage();
    return useCallback((key, values) => translate(key, { ...values, lng }), [lng]);
  }

  return { t, useT };
}
