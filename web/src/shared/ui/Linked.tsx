import { lazy, Suspense } from 'react';

interface Props {
  text: string;
  /** Leaves out the words around the addresses. */
  onlyLinks?: boolean;
}

const Plain = ({ text, onlyLinks }: Props) => <>{!onlyLinks && text}</>;

const TextWithLinks = lazy(() => import('./TextWithLinks').catch(() => ({ default: Plain })));

export const mayHaveLinks = (text: string) => /https?:\/\/|www\./i.test(text);

/** A line whose web addresses are links. What finds them is loaded only for a line that needs it. */
export function Linked(props: Props) {
  const plain = <Plain {...props} />;
  return mayHaveLinks(props.text) ? (
    <Suspense fallback={plain}>
      <TextWithLinks {...props} />
    </Suspense>
  ) : (
    plain
  );
}
