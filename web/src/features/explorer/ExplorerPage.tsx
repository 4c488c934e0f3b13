import { json } from '@codemirror/lang-json';
import { graphql } from 'cm6-graphql';
import { buildClientSchema, getIntrospectionQuery, type GraphQLSchema, type IntrospectionQuery } from 'graphql';
import { Play } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { returnTo } from '@/features/auth/returnTo';
import { problemOf } from '@/shared/api';
import { useSessionStatus } from '@/shared/session';
import { Button, ButtonLink } from '@/shared/ui/Button';
import { Hint } from '@/shared/ui/Layout';
import { usePageTitle } from '@/shared/ui/Page';
import { LoadFailed, Loading } from '@/shared/ui/State';
import { CodeEditor } from './CodeEditor';
import styles from './explorer.module.css';
import { useT } from './locales';
import { SchemaBrowser } from './SchemaBrowser';
import { send } from './send';

const JSON_LANGUAGE = json();
const FIRST_QUERY = `{
  getTasks(limit: 5) {
    data {
      _id
      name
      status
      dueDate
    }
  }
}`;

export default function ExplorerPage() {
  const t = useT();
  const isSignedOut = useSessionStatus() === 'signedOut';
  const [schema, setSchema] = useState<GraphQLSchema>();
  const [problem, setProblem] = useState<string>();
  usePageTitle(t('title'));
  useEffect(() => {
    send(getIntrospectionQuery())
      .then(({ data }) => setSchema(buildClientSchema(data as IntrospectionQuery)))
      .catch((error: unknown) => setProblem(problemOf(error).message));
  }, []);
  return (
    <main className={styles.page}>
      <div className={styles.header}>
        <h1>{t('title')}</h1>
        <Hint>{t(isSignedOut ? 'signedOut' : 'asYou')}</Hint>
        <ButtonLink to={isSignedOut ? '/signIn' : '/'} state={returnTo('/api')}>
          {t(isSignedOut ? 'signIn' : 'back')}
        </ButtonLink>
      </div>
      {schema ? <Workbench schema={schema} /> : problem ? <LoadFailed message={problem} /> : <Loading />}
    </main>
  );
}

function parseObject(text: string) {
  try {
    const value: unknown = JSON.parse(text.trim() || '{}');
    return typeof value === 'object' ? value : null;
  } catch {
    return null;
  }
}

function Workbench({ schema }: { schema: GraphQLSchema }) {
  const t = useT();
  const language = useMemo(() => graphql(schema), [schema]);
  const typed = useRef({ query: FIRST_QUERY, variables: '' });
  const [answer, setAnswer] = useState('');
  const [isRunning, setRunning] = useState(false);

  function run() {
    const variables = parseObject(typed.current.variables);
    if (!variables) return setAnswer(t('badVariables'));
    if (isRunning) return;
    setRunning(true);
    send(typed.current.query, variables)
      .then((whole) => setAnswer(JSON.stringify(whole, null, 2)))
      .catch((error: unknown) => setAnswer(problemOf(error).message))
      .finally(() => setRunning(false));
  }

  return (
    <div className={styles.panes}>
      <div className={styles.request}>
        <CodeEditor
          label={t('query')}
          firstText={FIRST_QUERY}
          language={language}
          onChange={(text) => (typed.current.query = text)}
          onRun={run}
        />
        <CodeEditor
          label={t('variables')}
          firstText=""
          language={JSON_LANGUAGE}
          onChange={(text) => (typed.current.variables = text)}
          onRun={run}
        />
        <div className={styles.run}>
          <Button variant="primary" icon={Play} aria-busy={isRunning} onClick={run}>
            {t('run')}
          </Button>
          <Hint>{t('runHint')}</Hint>
        </div>
      </div>
      <CodeEditor label={t('answer')} firstText={answer} language={JSON_LANGUAGE} />
      <SchemaBrowser schema={schema} />
    </div>
  );
}
