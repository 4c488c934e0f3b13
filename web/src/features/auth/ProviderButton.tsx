import { Building2 } from 'lucide-react';
import { useState } from 'react';
import { mutateUncached, problemOf } from '@/shared/api';
import { ActivateWithProviderDocument } from '@/shared/api/generated/graphql';
import { sendOwedLogout } from '@/shared/session';
import { Button } from '@/shared/ui/Button';
import { Alert } from '@/shared/ui/Layout';
import { useT } from './locales';
import { keepPasswordToken, keepReturnTo, useReturnTo } from './returnTo';

async function addressOfProvider(returnTo: string, passwordTokenId?: string) {
  if (!passwordTokenId) return `/auth/oidc/start?${new URLSearchParams({ returnTo })}`;
  return (await mutateUncached(ActivateWithProviderDocument, { passwordTokenId, returnTo })).activateWithProvider;
}

interface Props {
  provider: string;
  /** From a mailed link. The provider then takes the place of that account's first password. */
  passwordTokenId?: string;
}

export function ProviderButton({ provider, passwordTokenId }: Props) {
  const t = useT();
  const destination = useReturnTo();
  const [failure, setFailure] = useState<string>();

  async function leave() {
    await sendOwedLogout();
    keepReturnTo(destination);
    keepPasswordToken(passwordTokenId);
    location.assign(await addressOfProvider(destination, passwordTokenId));
  }

  return (
    <>
      <Button icon={Building2} onClick={() => void leave().catch((error) => setFailure(problemOf(error).message))}>
        {t('continueWith', { provider })}
      </Button>
      {failure && <Alert>{failure}</Alert>}
    </>
  );
}
