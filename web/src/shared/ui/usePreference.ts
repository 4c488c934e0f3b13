import { useState } from 'react';

/** A list of texts that this device remembers. `name` must not change while the component is mounted. */
export function usePreference(name: string) {
  const key = `tasklane.pref.${name}`;
  const [values, setValues] = useState(() => JSON.parse(localStorage.getItem(key) ?? '[]') as string[]);

  function toggle(value: string) {
    const next = values.includes(value) ? values.filter((other) => other !== value) : [...values, value];
    setValues(next);
    localStorage.setItem(key, JSON.stringify(next));
  }

  return [values, toggle] as const;
}
