import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from './Button';
import { Field, TextArea } from './Field';
import { Row } from './Layout';
import { useT } from './locales';

export function Copyable({ label, text, hint }: { label: string; text: string; hint?: string }) {
  const t = useT();
  const area = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy() {
    // Where the clipboard is out of reach, as over plain HTTP, the text is at least selected.
    area.current?.select();
    await navigator.clipboard.writeText(text);
    setCopied(text);
  }

  return (
    <>
      <Field label={label} hint={hint}>
        {(wiring) => <TextArea {...wiring} ref={area} readOnly value={text} />}
      </Field>
      <Row>
        <Button icon={copied === text ? Check : Copy} onClick={() => void copy().catch(() => undefined)}>
          {t(copied === text ? 'copied' : 'copy')}
        </Button>
      </Row>
    </>
  );
}
