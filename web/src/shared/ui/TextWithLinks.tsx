import { find } from 'linkifyjs';
import { Fragment } from 'react';

const stop = (event: { stopPropagation: () => void }) => event.stopPropagation();

/** Names such as `README.md` would pass for hosts, so an address has to say that it is one. */
const linksIn = (text: string) =>
  find(text, 'url', { defaultProtocol: 'https' }).filter(({ value }) => /^(https?:\/\/|www\.)/i.test(value));

export default function TextWithLinks({ text, onlyLinks }: { text: string; onlyLinks?: boolean }) {
  const links = linksIn(text);
  return (
    <>
      {links.map(({ start, value, href }, index) => (
        <Fragment key={start}>
          {onlyLinks ? ' ' : text.slice(links[index - 1]?.end ?? 0, start)}
          {/* What lies around it may open a task on a click or on Enter. */}
          <a
            href={href}
            target="_blank"
            rel="noreferrer"
            draggable={false}
            onClick={stop}
            onKeyDown={(event) => event.key === 'Enter' && stop(event)}
          >
            {value}
          </a>
        </Fragment>
      ))}
      {!onlyLinks && text.slice(links.at(-1)?.end ?? 0)}
    </>
  );
}
