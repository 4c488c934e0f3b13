import { expect, test } from 'vitest';
import { entriesOf } from './lines';

test.each([
  ['- Milk\r\n\n  * Eggs\n• Tea', ['Milk', 'Eggs', 'Tea']],
  ['1. Milk\n2) Eggs\n   - brown', ['Milk', 'Eggs', 'brown']],
  ['1. Mai feiern\n-5 °C einstellen\n*.log löschen', ['1. Mai feiern', '-5 °C einstellen', '*.log löschen']],
  ['- not a list', ['- not a list']],
])('%j has the entries %j', (text, entries) => {
  expect(entriesOf(text).map((entry) => entry.text)).toEqual(entries);
});

test('a ticked box makes its entry done', () => {
  expect(entriesOf('- [x] Milk\n- [ ] Eggs')).toEqual([
    { text: 'Milk', isDone: true },
    { text: 'Eggs', isDone: false },
  ]);
});
