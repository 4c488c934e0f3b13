import { LogOut, UserMinus } from 'lucide-react';
import { useState } from 'react';
import { client, showError } from '@/shared/api';
import { RemoveMemberDocument, SetMemberRoleDocument } from '@/shared/api/generated/graphql';
import { loadMembers } from '@/shared/offline/loading';
import { refreshSession, useMe } from '@/shared/session';
import { Avatar } from '@/shared/ui/Avatar';
import { IconButton } from '@/shared/ui/Button';
import { ConfirmDialog } from '@/shared/ui/Dialog';

import { Hint } from '@/shared/ui/Layout';
import { Picker } from '@/shared/ui/picker/Picker';
import { Item, Items, Section } from '@/shared/ui/Section';
import { type Member, type Role, useMembers } from '@/shared/work';
import { useT } from './locales';
import { useManagedRoles } from './roles';

function MemberItem({ member: { _id, name, email, role } }: { member: Member }) {
  const t = useT();
  const isMe = useMe()._id === _id;
  const roles = useManagedRoles();
  const isManaged = roles.some(([managed]) => managed === role);
  const [isAsking, setAsking] = useState(false);

  const apply = (change: Promise<unknown>) => void change.then(isMe ? refreshSession : loadMembers).catch(showError);
  const setRole = (role: Role) =>
    apply(client.mutate({ mutation: SetMemberRoleDocument, variables: { data: { _id, role } } }));
  const remove = () => apply(client.mutate({ mutation: RemoveMemberDocument, variables: { data: { _id } } }));
  const removal = isMe
    ? { title: t('members.leave'), text: t('members.leaveText'), confirm: t('members.confirmLeave') }
    : { title: t('members.remove', { name }), text: t('members.removeText'), confirm: t('members.confirmRemove') };

  return (
    <Item icon={<Avatar name={name} />} title={isMe ? t('members.you', { name }) : name} detail={email}>
      {isManaged ? (
        <Picker
          quiet
          label={t('role.of', { name })}
          value={role}
          choices={roles.map(([value, label]) => ({ value, label }))}
          onChoose={setRole}
        />
      ) : (
        <Hint>{t(`role.${role}`)}</Hint>
      )}
      {(isMe || isManaged) && (
        <IconButton icon={isMe ? LogOut : UserMinus} label={removal.title} onClick={() => setAsking(true)} />
      )}
      {isAsking && <ConfirmDialog {...removal} onConfirm={remove} onClose={() => setAsking(false)} />}
    </Item>
  );
}

export function Members() {
  const t = useT();
  return (
    <Section title={t('members.title')} hint={t('members.hint')}>
      <Items>
        {useMembers().map((member) => (
          <MemberItem key={member._id} member={member} />
        ))}
      </Items>
    </Section>
  );
}
