// Texts need only lookup, placeholders and the browser's plural rules. i18next cost 12 of the first load's 200 kB for that.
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
type Values = Record<string, string | number | null | undefined>;
type Translate<T> = (key: TextKey<T>, values?: Values) => string;

const supported = (locale: string): Language => languages.find((language) => locale.startsWith(language)) ?? 'en';

export const browserLanguage = () => supported(navigator.language);

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Keeps a user's right-to-left text from reordering the sentence around it. */
const isolated = (text: string) => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

export const useLanguage = create<Language>(browserLanguage);

document.documentElement.lang = browserLanguage();

export function setLanguage(locale: string) {
  document.documentElement.lang = supported(locale);
  useLanguage.setState(supported(locale), true);
}

const PLURALS = { en: new Intl.PluralRules('en'), de: new Intl.PluralRules('de') };

const textAt = (catalogue: object, key: string) =>
  key.split('.').reduce<unknown>((part, name) => (part as Record<string, unknown> | undefined)?.[name], catalogue) as
    string | undefined;

/** One feature's texts, which travel in that feature's chunk. Components call `useT`, other code `t`. */
export function defineTexts<T extends object>(catalogues: { en: T; de: Translation<T> }) {
  /** A key that ends in `_one` or `_other` is chosen by the value `count`. */
  function translate(language: Language, key: string, values: Values = {}) {
    const catalogue = catalogues[language];
    const text =
      textAt(catalogue, key) ?? textAt(catalogue, `${key}_${PLURALS[language].select(Number(values.count))}`) ?? key;
    return text.replace(/\{\{(\w+)\}\}/g, (_, name: string) => isolated(String(values[name] ?? '')));
  }

  const t: Translate<T> = (key, values) => translate(useLanguage.getState(), key, values);

  function useT(): Translate<T> {
    const language = useLanguage();
    return useCallback((key, values) => translate(language, key, values), [language]);
  }

  return { t, useT };
}
