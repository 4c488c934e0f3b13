import { useNavigate } from 'react-router';
import { useMe } from '@/shared/session';
import { Picker } from '@/shared/ui/picker/Picker';
import { useT } from './locales';

export function OrganizationSwitcher() {
  const t = useT();
  const { organization, organizations } = useMe();
  const navigate = useNavigate();
  return (
    <Picker
      quiet
      label={t('organization')}
      value={organization._id}
      choices={organizations.map(({ _id, name }) => ({ value: _id, label: name }))}
      onChoose={(id) => void navigate(`/?org=${id}`)}
    />
  );
}
