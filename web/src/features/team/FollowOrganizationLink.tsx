import { type ReactNode, useEffect } from 'react';
import { problemOf, showError, showMessage } from '@/shared/api';
import { switchOrganization, useMe } from '@/shared/session';
import { Loading } from '@/shared/ui/State';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { useT } from './locales';

/** Links from mail name their organization in `?org=`. The session moves there before the page shows. */
export function FollowOrganizationLink({ children }: { children: ReactNode }) {
  const t = useT();
  const [params, change] = useUrlParams();
  const wanted = params.get('org');
  const present = useMe().organization._id;

  useEffect(() => {
    if (!wanted) return;
    const settle = () => change({ org: null }, { replace: true });
    if (wanted === present) return settle();
    switchOrganization(wanted).catch((error: unknown) => {
      if (problemOf(error).code === 'notFound')
        showMessage({ id: 'notAMember', type: 'warning', text: t('notAMember') });
      else showError(error);
      settle();
    });
  }, [wanted, present, change, t]);

  return wanted ? <Loading /> : children;
}
