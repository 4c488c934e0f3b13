import { render, screen } from '@testing-library/react';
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
