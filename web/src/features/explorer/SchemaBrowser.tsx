import {
  getNamedType,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  isEnumType,
  isScalarType,
} from 'graphql';
import { ArrowLeft } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '@/shared/ui/Button';
import { Input } from '@/shared/ui/Field';
import { Hint, Row } from '@/shared/ui/Layout';
import styles from './explorer.module.css';
import { useT } from './locales';

/** A field, an argument or a value of an enum. */
interface Entry {
  name: string;
  description?: string | null;
  type?: GraphQLType;
  args?: readonly GraphQLArgument[];
}

function entriesOf(type: GraphQLNamedType): readonly Entry[] {
  if (isEnumType(type)) return type.getValues();
  return isScalarType(type) || !('getFields' in type) ? [] : Object.values<Entry>(type.getFields());
}

function search(schema: GraphQLSchema, text: string) {
  return Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith('__'))
    .flatMap((type) => entriesOf(type).map((entry) => ({ ...entry, name: `${type.name}.${entry.name}` })))
    .filter(({ name, description }) => `${name} ${description ?? ''}`.toLowerCase().includes(text.toLowerCase()));
}

export function SchemaBrowser({ schema }: { schema: GraphQLSchema }) {
  const t = useT();
  const [text, setText] = useState('');
  const [path, setPath] = useState<GraphQLNamedType[]>([]);
  const shown = text ? undefined : path.at(-1);
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].flatMap((type) =>
    type ? [{ name: type.name.toLowerCase(), type }] : [],
  );
  const entries = text ? search(schema, text) : shown ? entriesOf(shown) : roots;

  function open(type: GraphQLType) {
    setText('');
    setPath([...path, getNamedType(type)]);
  }

  const list = (all: readonly Entry[]) => (
    <ul>
      {all.map(({ name, description, type, args }) => (
        <li key={name}>
          <code>
            {name}
            {type && (
              <>
                :{' '}
                <button type="button" onClick={() => open(type)}>
                  {String(type)}
                </button>
              </>
            )}
          </code>
          {description && <Hint>{description}</Hint>}
          {args?.length ? list(args) : null}
        </li>
      ))}
    </ul>
  );

  return (
    <section className={styles.pane}>
      <h2>{t('schema')}</h2>
      <div className={styles.schema}>
        <Input
          type="search"
          aria-label={t('search')}
          placeholder={t('search')}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {shown && (
          <>
            <Row>
              <IconButton icon={ArrowLeft} label={t('up')} onClick={() => setPath(path.slice(0, -1))} />
              <h3>{shown.name}</h3>
            </Row>
            <Hint>{shown.description}</Hint>
          </>
        )}
        {text && !entries.length ? <Hint>{t('nothing')}</Hint> : list(entries)}
      </div>
    </section>
  );
}
