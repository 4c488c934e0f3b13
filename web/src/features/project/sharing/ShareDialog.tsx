import { LogOut, UserMinus } from 'lucide-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useManagedRoles } from '@/features/team/roles';
import { useMe } from '@/shared/session';
import { Avatar } from '@/shared/ui/Avatar';
import { IconButton } from '@/shared/ui/Button';
import { ConfirmDialog, Dialog } from '@/shared/ui/Dialog';
import { CheckboxField } from '@/shared/ui/Field';
import { Hint, Stack } from '@/shared/ui/Layout';
import { Picker } from '@/shared/ui/picker/Picker';
import { Item, Items } from '@/shared/ui/Section';
import {
  type Member,
  type Project,
  type ProjectAccess,
  sees,
  setProjectMember,
  updateProject,
  useCanManage,
  useMembers,
} from '@/shared/work';
import { useT as useProjectT } from '../locales';
import { InviteGuest } from './InviteGuest';
import { useT } from './locales';

function Privacy({ project }: { project: Project }) {
  const t = useT();
  const projectT = useProjectT();
  const team = useMe().organization.name;
  const [isAsking, setAsking] = useState(false);
  const setPrivate = (isPrivate: boolean) => updateProject(project._id, { isPrivate });
  return (
    <div>
      <CheckboxField
        label={projectT('private')}
        checked={project.isPrivate}
        disabled={!useCanManage(project)}
        onChange={({ target }) => (target.checked ? setPrivate(true) : setAsking(true))}
      />
      <Hint>{project.isPrivate ? projectT('privateHint') : t('openHint', { team })}</Hint>
      {isAsking && (
        <ConfirmDialog
          title={t('open.title', { name: project.name })}
          text={t('open.text', { team })}
          confirm={t('open.confirm')}
          onConfirm={() => setPrivate(false)}
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  );
}

function Person({ project, member, access }: { project: Project; member: Member; access: ProjectAccess }) {
  const t = useT();
  const navigate = useNavigate();
  const { _id, name, email, role } = member;
  const isMe = useMe()._id === _id;
  const canManage = useCanManage(project);
  const [isLeaving, setLeaving] = useState(false);
  const setAccess = (next: ProjectAccess | null) => setProjectMember(project._id, _id, next);

  function leave() {
    setAccess(null);
    void navigate('/');
  }

  // A viewer only reads, whatever they are given. Those who lowered their own access could not raise it again.
  const isFixed = !canManage || isMe || role === 'viewer';
  return (
    <Item icon={<Avatar name={name} />} title={role === 'guest' ? t('guest', { name }) : name} detail={email}>
      {isFixed ? (
        <Hint>{t(`access.${role === 'viewer' ? 'read' : access}`)}</Hint>
      ) : (
        <Picker
          quiet
          label={t('accessOf', { name })}
          value={access}
          choices={(['edit', 'read'] as const).map((value) => ({ value, label: t(`access.${value}`) }))}
          onChoose={setAccess}
        />
      )}
      {canManage && isMe && <IconButton icon={LogOut} label={t('leave.title')} onClick={() => setLeaving(true)} />}
      {canManage && !isMe && (
        <IconButton icon={UserMinus} label={t('remove', { name })} onClick={() => setAccess(null)} />
      )}
      {isLeaving && (
        <ConfirmDialog
          title={t('leave.title')}
          text={t('leave.text')}
          confirm={t('leave.confirm')}
          onConfirm={leave}
          onClose={() => setLeaving(false)}
        />
      )}
    </Item>
  );
}

/** Shows who sees a project, and lets those who manage it change that. */
export default function ShareDialog({ project, onClose }: { project: Project; onClose: () => void }) {
  const t = useT();
  const projectT = useProjectT();
  const everyone = useMembers();
  const canManage = useCanManage(project);
  const canInvite = useManagedRoles().length > 0;
  // In an open project, being added matters only for guests.
  const added = project.members.flatMap(({ userId, access }) => {
    const member = everyone.find(({ _id }) => _id === userId);
    return member && (project.isPrivate || member.role === 'guest') ? [{ member, access }] : [];
  });
  const others = everyone.filter((member) => !sees(member, project));

  return (
    <Dialog title={projectT(canManage ? 'share.title' : 'share.who')} shape="medium" onClose={onClose}>
      <Stack>
        <Privacy project={project} />
        <Items>
          {added.map((person) => (
            <Person key={person.member._id} project={project} {...person} />
          ))}
        </Items>
        {canManage && others.length > 0 && (
          <Picker
            label={t('add')}
            placeholder={t('add')}
            choices={others.map(({ _id, name, email }) => ({
              value: _id,
              label: name,
              detail: email,
              icon: <Avatar name={name} />,
            }))}
            onChoose={(userId) => setProjectMember(project._id, userId, 'edit')}
          />
        )}
        {canManage && (canInvite ? <InviteGuest projectId={project._id} /> : <Hint>{t('invite.askAnAdmin')}</Hint>)}
      </Stack>
    </Dialog>
  );
}
