import { Lock } from 'lucide-react';
import { ColorDot } from '@/shared/ui/Avatar';
import type { Project } from '@/shared/work';
import styles from './project.module.css';

/** A dot in the project's colour, or a lock if it is private. */
export const ProjectIcon = ({ project: { color, isPrivate } }: { project: Project }) =>
  isPrivate ? <Lock className={styles.lock} style={{ color: color ?? undefined }} /> : <ColorDot color={color} />;
