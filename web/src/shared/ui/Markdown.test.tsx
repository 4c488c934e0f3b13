import { render, screen } from '@testing-library/react';
import { MemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { Markdown } from './Markdown';

test('Markdown is rendered, but cannot bring in markup, scripts or images', () => {
  const text = '**bold** <b onclick="x()">raw</b> [run](javascript:x()) ![pixel](https://example.com/p.png)';
  const { container } = render(<Markdown text={text} />);

  expect(screen.getByText('bold').tagName).toBe('STRONG');
  expect(container).toHaveTextContent('<b onclick="x()">raw</b> run');
  expect(container.querySelector('b, img')).toBeNull();
  expect(screen.getAllByRole('link').map((link) => link.getAttribute('href'))).toEqual(['https://example.com/p.png']);
});

test('a task number becomes a link, but not in code, a word, an address or another link', () => {
  const text =
    'After #12 (and #7). Not `#3`, C#4, #123abc, https://example.com/#5 or [see #6](https://example.com/six)';
  render(<Markdown text={text} />, { wrapper: MemoryRouter });

  expect(screen.getAllByRole('link').map((link) => link.getAttribute('href'))).toEqual([
    '/t/12',
    '/t/7',
    'https://example.com/#5',
    'https://example.com/six',
  ]);
});
