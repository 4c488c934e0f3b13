import { afterEach, expect, test } from 'vitest';
import { defineTexts, setLanguage } from '.';

const { t } = defineTexts({
  en: { moved: { to: 'Moved {{name}} to {{place}}.' }, count_one: '{{count}} task', count_other: '{{count}} tasks' },
  de: {
    moved: { to: '{{name}} nach {{place}} verschoben.' },
    count_one: '{{count}} Aufgabe',
    count_other: '{{count}} Aufgaben',
  },
});

afterEach(() => setLanguage('en'));

test('a count chooses the form, in the language that is set', () => {
  expect([0, 1, 2].map((count) => t('count', { count }))).toEqual(['0 tasks', '1 task', '2 tasks']);
  setLanguage('de-AT');
  expect([t('count', { count: 1 }), document.documentElement.lang]).toEqual(['1 Aufgabe', 'de']);
});

test("a user's text stays as it is, and cannot reorder the sentence", () => {
  expect(t('moved.to', { name: '{{place}} $& <b>', place: 'שלום' })).toBe(
    'Moved {{place}} $& <b> to \u2068שלום\u2069.',
  );
});
