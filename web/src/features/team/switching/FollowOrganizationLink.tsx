import { type ReactNode, useEffect } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { problemOf, showError, showMessage } from '@/shared/api';
import { currentOwner } from '@/shared/api/token';
import { switchOrganization, useMe } from '@/shared/session';
import { Loading } from '@/shared/ui/State';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { useT } from './locales';

/** Makes the address of a project or a task name its organization, for whoever it is sent to. No other needs to. */
function nameInAddress(orgId: string) {
  const url = new URL(location.href);
  if (url.pathname.startsWith('/projects/') || url.searchParams.has('task')) url.searchParams.set('org', orgId);
  else url.searchParams.delete('org');
  // Past the router, since nothing on the page changes.
  if (url.href !== location.href) history.replaceState(history.state, '', url);
}

/** An address may name an organization in `?org=`. This tab moves there before the page shows. */
export function FollowOrganizationLink({ children }: { children: ReactNode }) {
  const t = useT();
  const { key } = useLocation();
  const [params, change] = useUrlParams();
  const navigate = useNavigate();
  const present = useMe().organization._id;
  const wanted = params.get('org') ?? present;

  useEffect(() => {
    if (wanted === present) return nameInAddress(present);
    switchOrganization(wanted).catch((error: unknown) => {
      // If the session turns out to have ended, the parameter stays for after the sign-in.
      if (!currentOwner()) return;
      if (problemOf(error).code === 'notFound')
        showMessage({ id: 'notAMember', type: 'warning', text: t('notAMember') });
      else showError(error);
      // Here the same number would be another task's.
      if (location.pathname.startsWith('/t/')) void navigate('/', { replace: true });
      else change({ org: null }, { replace: true });
    });
  }, [wanted, present, key, change, navigate, t]);

  return wanted === present ? children : <Loading />;
}
