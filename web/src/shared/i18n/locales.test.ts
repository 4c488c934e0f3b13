import { expect, test } from 'vitest';

const files = import.meta.glob<Record<string, object>>('/src/**/locales/{en,de}.ts', { eager: true });

/** Every key, each with the placeholders that its text uses. */
function outline(texts: object, prefix = ''): string[] {
  return Object.entries(texts)
    .flatMap(([key, text]) =>
      typeof text === 'string'
        ? `${prefix}${key} ${[...new Set(text.match(/{{(?!count}).+?}}/g))].sort().join()}`
        : outline(text, `${prefix}${key}.`),
    )
    .sort();
}

test.each(Object.keys(files).filter((path) => path.endsWith('en.ts')))(
  'German has the keys and placeholders of %s',
  (path) => {
    expect(outline(files[path.replace(/en\.ts$/, 'de.ts')].de)).toEqual(outline(files[path].en));
  },
);
