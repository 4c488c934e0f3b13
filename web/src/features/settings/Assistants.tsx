import { Copyable } from '@/shared/ui/Copyable';
import { Section } from '@/shared/ui/Section';
import { useT } from './locales';

/** What to paste into an MCP client. It holds the token that was just created, if there is one. */
export function Assistants({ token }: { token: string | undefined }) {
  const t = useT();
  const tasklane = {
    type: 'http',
    url: `${location.origin}/mcp`,
    headers: { Authorization: `Bearer ${token ?? 'YOUR_API_TOKEN'}` },
  };
  return (
    <Section title={t('assistants.title')} hint={t('assistants.hint')}>
      <Copyable
        label={t('assistants.settings')}
        hint={t(token ? 'assistants.hasToken' : 'assistants.needsToken')}
        text={JSON.stringify({ mcpServers: { tasklane } }, null, 2)}
      />
    </Section>
  );
}
