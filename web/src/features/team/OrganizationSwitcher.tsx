import { useNavigate } from 'react-router';
import { showError } from '@/shared/api';
import { switchOrganization, useMe } from '@/shared/session';
import { Select } from '@/shared/ui/Field';
import { useT } from './locales';

export function OrganizationSwitcher() {
  const t = useT();
  const { organization, organizations } = useMe();
  const navigate = useNavigate();
  return (
    <Select
      quiet
      aria-label={t('organization')}
      value={organization._id}
      options={organizations.map(({ _id, name }) => [_id, name])}
      onChoose={(id) => void switchOrganization(id).then(() => navigate('/'), showError)}
    />
  );
}
