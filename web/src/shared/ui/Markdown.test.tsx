import { render, screen } from '@testing-library/react';
import { MemoryRouter } from 'react-router';
import { expect, test, vi } from 'vitest';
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

test.each(['>', '- ', '-\t', '1. ', '*', '*a ', '!['])(
  '%j thousands of times over is shown as it is written',
  (mark) => {
    const text = `${mark.repeat(5_000)}x`;

    expect(render(<Markdown text={text} />).container.textContent).toBe(text);
  },
);

test('a table whose short rows would be filled up to a vast one is shown as it is written', () => {
  const text = `${'|a'.repeat(200)}|\n${'|-'.repeat(200)}|${'\nx'.repeat(200)}`;

  expect(render(<Markdown text={text} />).container.querySelector('table')).toBeNull();
});

test('long lists and tables, and code full of marks, are still rendered', () => {
  const text = `${'- [ ] **Step**\n'.repeat(400)}\n|a|\n|-|\n${'|_b_|\n'.repeat(600)}\n~~~\n${'[*'.repeat(2_000)}\n~~~`;
  const { container } = render(<Markdown text={text} />);

  expect(['li', 'td', 'pre'].map((tag) => container.querySelectorAll(tag).length)).toEqual([400, 600, 1]);
});

test('a text that fails to render is shown as it is written, until it is corrected', () => {
  const Mention = () => {
    throw new Error('Broken');
  };
  const { container, rerender } = render(<Markdown text="[@Ann](user:1)" Mention={Mention} />, {
    onCaughtError: vi.fn(),
  });
  expect(container.textContent).toBe('[@Ann](user:1)');

  rerender(<Markdown text="**Ann**" Mention={Mention} />);
  expect(screen.getByText('Ann').tagName).toBe('STRONG');
});
