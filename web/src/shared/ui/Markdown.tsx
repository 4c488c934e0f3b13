import { findAndReplace } from 'mdast-util-find-and-replace';
import ReactMarkdown, { type Components } from 'react-markdown';
import { Link } from 'react-router';
import remarkGfm from 'remark-gfm';
import styles from './Markdown.module.css';

/** Not in a word, an address or a colour such as #123abc. */
const TASK_NUMBER = /(?<![\p{L}\p{N}/&#])#([1-9]\d{0,14})(?![\p{L}\p{N}_])/gu;

/** Makes #123 a link to that task, except in code and in other links. */
const taskNumbers = () => (tree: Parameters<typeof findAndReplace>[0]) =>
  findAndReplace(
    tree,
    [
      TASK_NUMBER,
      (value: string, number: string) => ({ type: 'link', url: `/t/${number}`, children: [{ type: 'text', value }] }),
    ],
    { ignore: ['link', 'linkReference'] },
  );

function ExternalLink({ href, children }: { href?: string; children?: React.ReactNode }) {
  return href ? (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  ) : (
    <>{children}</>
  );
}

const Heading = ({ children }: { children?: React.ReactNode }) => <h3>{children}</h3>;

const components: Components = {
  a: ({ href = '', children }) =>
    /^\/t\/\d+$/.test(href) ? <Link to={href}>{children}</Link> : <ExternalLink href={href}>{children}</ExternalLink>,
  // Fetching an image would tell its host who reads the task.
  img: ({ src, alt }) => <ExternalLink href={src}>{alt || src}</ExternalLink>,
  input: ({ checked }) => <>{checked ? '☑' : '☐'}</>,
  // Bullets and bars go to the side on which the text begins.
  ul: ({ children }) => <ul dir="auto">{children}</ul>,
  ol: ({ children, start }) => (
    <ol dir="auto" start={start}>
      {children}
    </ol>
  ),
  blockquote: ({ children }) => <blockquote dir="auto">{children}</blockquote>,
  // A user's headings rank below those of the page.
  h1: Heading,
  h2: Heading,
  h4: Heading,
  h5: Heading,
  h6: Heading,
};

/** HTML in the text stays text, and a link can only lead to a safe scheme. */
export function Markdown({ text }: { text: string }) {
  return (
    <div className={styles.markdown}>
      <ReactMarkdown remarkPlugins={[remarkGfm, taskNumbers]} components={components}>
        {text}
      </ReactMarkdown>
    </div>
  );
}
