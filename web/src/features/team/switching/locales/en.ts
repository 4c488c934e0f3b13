export const en = {
  organization: 'Organization',
  notAMember: 'This link leads to an organization that this account does not belong to.',
};
