import type { ReactElement } from 'react';
import { Unavailable } from '../../support/problems';
import { PLAIN_TEXT } from '../controls/Field';
import { quickPool } from '../state/pools';

interface Props<Key extends string> {
  labels: Record<Key, string>;
  texts: Record<Key, string>;
  onChange: (texts: Record<Key, string>) => void;
}

/** A dialog's row of whole numbers, which take the same forms as q. */
export function NumberFields<Key extends string>({ labels, texts, onChange }: Props<Key>): ReactElement {
  return (
    <>
      {(Object.keys(labels) as Key[]).map((key) => (
        <label key={key} className="stacked">
          {labels[key]}
          <input
            type="text"
            {...PLAIN_TEXT}
            value={texts[key]}
            onChange={(event) => onChange({ ...texts, [key]: event.target.value })}
          />
        </label>
      ))}
    </>
  );
}

/** Rejects with a message that names the field at fault. */
export async function readNumbers<Key extends string>(
  labels: Record<Key, string>,
  texts: Record<Key, string>,
): Promise<Record<Key, number>> {
  const read = async (key: Key): Promise<[Key, number]> => [
    key,
    await quickPool
      .call('readInteger', [texts[key]])
      .catch((error: Error) => Promise.reject(new Unavailable(`${labels[key]}: ${error.message}`))),
  ];
  return Object.fromEntries(await Promise.all((Object.keys(labels) as Key[]).map(read))) as Record<
    Key,
    number
  >;
}
