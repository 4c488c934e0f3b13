import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from './Button';
import { copyText } from './clipboard';
import { Field } from './Field';
import { TextArea } from './TextArea';
import { Row } from './Layout';
import { useT } from './locales';

export function Copyable({ label, text, hint }: { label: string; text: string; hint?: string }) {
  const t = useT();
  const area = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy() {
    area.current?.select();
    if (await copyText(text)) setCopied(text);
  }

  return (
    <>
      <Field label={label} hint={hint}>
        {(wiring) => <TextArea {...wiring} ref={area} readOnly value={text} />}
      </Field>
      <Row>
        <Button icon={copied === text ? Check : Copy} onClick={() => void copy()}>
          {t(copied === text ? 'copied' : 'copy')}
        </Button>
      </Row>
    </>
  );
}
