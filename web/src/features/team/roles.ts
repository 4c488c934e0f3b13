import type { Options } from '@/shared/ui/Field';
import { useRole } from '@/shared/session';
import type { Role } from '@/shared/work';
import { useT } from './locales';

const MANAGED_BY: Record<Role, Role[]> = {
  owner: ['owner', 'admin', 'member', 'viewer', 'guest'],
  admin: ['admin', 'member', 'viewer', 'guest'],
  member: [],
  viewer: [],
  guest: [],
};

/** The roles that the user may give and take. This only tidies the screen: the server enforces them. */
export function useManagedRoles(): Options<Role> {
  const t = useT();
  return MANAGED_BY[useRole()].map((role) => [role, t(`role.${role}`)]);
}
