import type { ReactNode } from 'react';
import { InlineFile } from '@/features/files/InlineFile';
import { Markdown } from '@/shared/ui/Markdown';
import { useMember } from '@/shared/work';
import styles from './dialog.module.css';

/** By the name that they have now, so that a text cannot show one person and notify another. */
function Mention({ userId, children }: { userId: string; children?: ReactNode }) {
  const member = useMember(userId);
  return member ? <span className={styles.mention}>@{member.name}</span> : children;
}

/** A description or a comment. */
export const TaskText = (props: { text: string; onTick?: (text: string) => void }) => (
  <Markdown {...props} Mention={Mention} File={InlineFile} />
);
