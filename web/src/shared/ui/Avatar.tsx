import styles from './Avatar.module.css';

const initialsOf = (name: string) =>
  name
    .trim()
    .split(/\s+/)
    .slice(0, 2)
    .map((word) => Array.from(word)[0])
    .join('')
    .toUpperCase();

const hueOf = (name: string) => Array.from(name).reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 360, 7);

/** Decoration: say the name beside it. */
export function Avatar({ name }: { name: string }) {
  return (
    <span
      aria-hidden
      title={name}
      data-initials={initialsOf(name)}
      className={styles.avatar}
      style={{ background: `oklch(0.5 0.11 ${hueOf(name)})` }}
    />
  );
}

export const ColorDot = ({ color }: { color: string | null | undefined }) => (
  <span className={styles.dot} style={{ color: color ?? undefined }} />
);
