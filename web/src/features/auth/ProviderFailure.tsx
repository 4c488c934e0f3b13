import { useLocation } from 'react-router';
import { useT } from '@/features/credentials/locales';
import { isFailure, type Outcome } from '@/features/credentials/outcomes';
import { Alert } from '@/shared/ui/Layout';

/** How the visit to the provider ended, if the user has just come back from one. */
export const useOutcome = () => (useLocation().state as { outcome?: Outcome } | null)?.outcome;

export function ProviderFailure() {
  const t = useT();
  const outcome = useOutcome();
  return outcome && isFailure(outcome) && <Alert>{t(`outcome.${outcome}`)}</Alert>;
}
