import { type ReactNode, useEffect } from 'react';
import { problemOf, showError, showMessage } from '@/shared/api';
import { currentOwner } from '@/shared/api/token';
import { switchOrganization } from '@/shared/session';
import { Loading } from '@/shared/ui/State';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { useT } from './locales';

/** Links from mail name their organization in `?org=`. The session moves there before the page shows. */
export function FollowOrganizationLink({ children }: { children: ReactNode }) {
  const t = useT();
  const [params, change] = useUrlParams();
  const wanted = params.get('org');

  useEffect(() => {
    if (!wanted) return;
    function report(error: unknown) {
      if (problemOf(error).code === 'notFound')
        showMessage({ id: 'notAMember', type: 'warning', text: t('notAMember') });
      else showError(error);
    }
    // If the session turns out to have ended, the parameter stays for after the sign-in.
    void switchOrganization(wanted)
      .catch(report)
      .then(() => currentOwner() && change({ org: null }, { replace: true }));
  }, [wanted, change, t]);

  return wanted ? <Loading /> : children;
}
