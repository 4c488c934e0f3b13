export const de = {
  organization: 'Organisation',
  notAMember: 'Dieser Link führt zu einer Organisation, der dieses Konto nicht angehört.',
};
