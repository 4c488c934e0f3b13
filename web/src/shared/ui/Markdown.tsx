import { findAndReplace } from 'mdast-util-find-and-replace';
import { type ComponentProps, type ComponentType, createContext, memo, type ReactNode, use } from 'react';
import ReactMarkdown, { type Components, defaultUrlTransform, type ExtraProps } from 'react-markdown';
import { Link } from 'react-router';
import remarkGfm from 'remark-gfm';
import { currentOwner } from '@/shared/api/token';
import { Boundary } from './Boundary';
import styles from './Markdown.module.css';
import { isTooCostlyToParse } from './markdownCost';
import { searchWith } from './useUrlParams';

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

function ExternalLink({ href, children }: { href?: string; children?: ReactNode }) {
  return href ? (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  ) : (
    <>{children}</>
  );
}

const Heading = ({ children }: { children?: ReactNode }) => <h3>{children}</h3>;

export interface FileProps {
  id: string;
  name: string;
  isImage: boolean;
}

interface Props {
  text: string;
  /** Gets the text with one box ticked or cleared. Without it, the boxes can only be read. */
  onTick?: (text: string) => void;
  /** These two show `[@Name](user:id)` and `![Name](/attachments/id)`. Without them, only the name is shown. */
  Mention?: ComponentType<{ userId: string; children?: ReactNode }>;
  File?: ComponentType<FileProps>;
}

const Whole = createContext<Props>({ text: '' });

/** Where the nearest list item begins in the text. */
const ItemStart = createContext(0);

const PERSON = /^user:([\w-]+)$/;
const ATTACHMENT = /^\/attachments\/([\w-]+)$/;

const wordsOf = (node: ExtraProps['node']): string =>
  node?.children.map((child) => (child.type === 'element' ? wordsOf(child) : child.value)).join('') ?? '';

function Anchor({ href = '', children, node }: ComponentProps<'a'> & ExtraProps) {
  const { Mention, File } = use(Whole);
  const [, userId] = PERSON.exec(href) ?? [];
  const [, fileId] = ATTACHMENT.exec(href) ?? [];
  if (userId) return Mention ? <Mention userId={userId}>{children}</Mention> : children;
  if (fileId) return File ? <File id={fileId} name={wordsOf(node) || fileId} isImage={false} /> : children;
  return /^\/t\/\d+$/.test(href) ? (
    // A new tab may start in another organization, which has a task of that number too.
    <Link to={href + searchWith('', { org: currentOwner()?.orgId ?? null })}>{children}</Link>
  ) : (
    <ExternalLink href={href}>{children}</ExternalLink>
  );
}

/** Only an attached image is shown. Fetching any other would tell its host who reads the task. */
function Picture({ src = '', alt }: ComponentProps<'img'>) {
  const { File } = use(Whole);
  const [, fileId] = ATTACHMENT.exec(src) ?? [];
  if (fileId) return File ? <File id={fileId} name={alt || fileId} isImage /> : alt;
  return <ExternalLink href={defaultUrlTransform(src)}>{alt || src}</ExternalLink>;
}

function Box({ checked }: ComponentProps<'input'>) {
  const { text, onTick } = use(Whole);
  const mark = text.indexOf('[', use(ItemStart)) + 1;
  return (
    <input
      type="checkbox"
      aria-label={
        text
          .slice(mark + 2)
          .trimStart()
          .split('\n', 1)[0]
      }
      checked={checked}
      disabled={!onTick}
      onChange={() => onTick?.(text.slice(0, mark) + (checked ? ' ' : 'x') + text.slice(mark + 1))}
    />
  );
}

const components: Components = {
  a: Anchor,
  img: Picture,
  input: Box,
  li: ({ node, children, className }) => (
    <li className={className && styles.boxed}>
      <ItemStart value={node?.position?.start.offset ?? 0}>{children}</ItemStart>
    </li>
  ),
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

/** Memoized, since each render parses the text, and a task's texts render with every change to it. */
const Parsed = memo(function Parsed({ text }: { text: string }) {
  const asWritten = <p>{text}</p>;
  if (isTooCostlyToParse(text)) return asWritten;
  return (
    <Boundary fallback={asWritten} resetsOn={text}>
      <ReactMarkdown
        remarkPlugins={[remarkGfm, taskNumbers]}
        components={components}
        urlTransform={(url) => (PERSON.test(url) ? url : defaultUrlTransform(url))}
      >
        {text}
      </ReactMarkdown>
    </Boundary>
  );
});

/** HTML in the text stays text, and a link can only lead to a safe scheme. What cannot be parsed is shown as written. */
export function Markdown(props: Props) {
  return (
    <div className={styles.markdown}>
      <Whole value={props}>
        <Parsed text={props.text} />
      </Whole>
    </div>
  );
}
