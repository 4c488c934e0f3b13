import type { ReactNode } from 'react';
import { Navigate, NavLink, useParams } from 'react-router';
import { Page } from './Page';
import styles from './TabbedPage.module.css';

interface Props {
  title: string;
  /** Its route is this path with `/:tab?`. */
  path: string;
  tabs: { name: string; label: string; content: ReactNode }[];
}

/** A phone has no room for all tabs. Not `scrollIntoView`, which also moves where the Tab key starts. */
function centerInRow(tab: HTMLElement | null) {
  const row = tab?.parentElement;
  if (row) row.scrollLeft = tab.offsetLeft - (row.clientWidth - tab.offsetWidth) / 2;
}

export function TabbedPage({ title, path, tabs }: Props) {
  const { tab } = useParams();
  const open = tabs.find(({ name }) => name === tab);
  if (!open) return <Navigate to={`${path}/${tabs[0]?.name}`} replace />;
  return (
    <Page title={title}>
      <nav aria-label={title} className={styles.tabs}>
        {tabs.map(({ name, label }) => (
          <NavLink key={name} to={`${path}/${name}`} ref={name === tab ? centerInRow : undefined}>
            {label}
          </NavLink>
        ))}
      </nav>
      <div key={tab} className={styles.scroller}>
        <div className={styles.content}>{open.content}</div>
      </div>
    </Page>
  );
}
