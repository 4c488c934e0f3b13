import { useMutation, useQuery } from '@apollo/client/react';
import { KeyRound, Trash2 } from 'lucide-react';
import { useState } from 'react';
import * as z from 'zod/mini';
import { problemOf, showError } from '@/shared/api';
import {
  ApiTokensDocument,
  type ApiTokensQuery,
  CreateApiTokenDocument,
  RevokeApiTokenDocument,
} from '@/shared/api/generated/graphql';
import { useFormatInstant } from '@/shared/time';
import { ButtonLink, IconButton } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { CheckboxField, type Options, SelectField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Alert, Row } from '@/shared/ui/Layout';
import { Item, Items, Section } from '@/shared/ui/Section';
import { Assistants } from './Assistants';
import { useT } from './locales';

const schema = z.object({ name: rules.name, days: z.string(), readOnly: z.boolean() });
const reload = { refetchQueries: [ApiTokensDocument] };

export function ApiTokens() {
  const t = useT();
  const formatInstant = useFormatInstant();
  const { data, error } = useQuery(ApiTokensDocument, { fetchPolicy: 'cache-and-network' });
  // Kept out of the cache, which is stored.
  const [create, created] = useMutation(CreateApiTokenDocument, { ...reload, fetchPolicy: 'no-cache' });
  const [revoke] = useMutation(RevokeApiTokenDocument, { ...reload, onError: showError });

  const form = useAppForm(schema, { name: '', days: '90', readOnly: false }, async ({ days, ...token }) => {
    await create({
      variables: { data: { ...token, expiresAt: days ? Date.now() + Number(days) * 86_400_000 : null } },
    });
    form.reset();
  });

  function revokeToken(_id: string) {
    const isJustCreated = _id === created.data?.createApiToken.apiToken._id;
    void revoke({ variables: { data: { _id } }, onCompleted: isJustCreated ? created.reset : undefined });
  }

  const [openedAt] = useState(Date.now);
  const expiries: Options = [30, 90, 365].map((count) => [String(count), t('tokens.days', { count })]);
  const describe = ({ readOnly, expiresAt, lastUsedAt }: ApiTokensQuery['getApiTokens'][number]) =>
    [
      t(readOnly ? 'tokens.readOnly' : 'tokens.readWrite'),
      expiresAt && t(expiresAt > openedAt ? 'tokens.expires' : 'tokens.expired', { date: formatInstant(expiresAt) }),
      lastUsedAt ? t('tokens.lastUsed', { date: formatInstant(lastUsedAt) }) : t('tokens.unused'),
    ]
      .filter(Boolean)
      .join(' · ');

  return (
    <>
      <Section title={t('tokens.title')} hint={t('tokens.hint')}>
        <Form form={form} submit={t('tokens.submit')}>
          <TextField label={t('tokens.name')} autoComplete="off" {...form.field('name')} />
          <SelectField
            label={t('tokens.expiry')}
            options={[...expiries, ['', t('tokens.never')]]}
            {...form.field('days')}
          />
          <CheckboxField label={t('tokens.readOnly')} {...form.field('readOnly')} />
        </Form>
        {created.data && (
          <Copyable
            label={t('tokens.secret')}
            hint={t('tokens.secretHint')}
            text={created.data.createApiToken.secret}
          />
        )}
        {error && <Alert>{problemOf(error).message}</Alert>}
        <Items>
          {data?.getApiTokens.map((token) => (
            <Item key={token._id} icon={<KeyRound />} title={token.name} detail={describe(token)}>
              <IconButton
                icon={Trash2}
                label={t('tokens.revoke', { name: token.name })}
                onClick={() => revokeToken(token._id)}
              />
            </Item>
          ))}
        </Items>
        <Row>
          <ButtonLink to="/api">{t('tokens.explore')}</ButtonLink>
        </Row>
      </Section>
      <Assistants token={created.data?.createApiToken.secret} />
    </>
  );
}
