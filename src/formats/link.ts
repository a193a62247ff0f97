/** The URL fragment: `key=value` pairs joined by `&`. docs/links.md is its specification. */
import { LIMITS } from '../experiment/settings';
import { InputError } from '../support/problems';
import { quoted } from '../support/words';

export const LINK_VERSION = 1;

export const FIELD_KEYS = [
  'f',
  'q',
  'n',
  'a',
  'noise',
  'sigma',
  'eta',
  'truncate',
  'attack',
  'threshold',
  'samples',
  'batch',
  'route',
  'source',
  'seed',
  'trials',
] as const;
export type FieldKey = (typeof FIELD_KEYS)[number];

/** The settings as text. A missing key takes its default. */
export type Fields = Partial<Record<FieldKey, string>>;

const PAGE_KEYS = [
  'view',
  'chart',
  'lesson',
  'step',
  'level',
  'embed',
  'panels',
  'controls',
  'present',
] as const;

/** Keys that choose what the page shows, and never change a result. */
export type PageKeys = Partial<Record<(typeof PAGE_KEYS)[number], string>>;

export interface Link {
  readonly fields: Fields;
  readonly page: PageKeys;
  /** True when the link names neither a version nor a setting, and so stands for the opening example. */
  readonly blank: boolean;
  readonly notices: string[];
  /** Set when `v` is not a version that this release reads. */
  readonly versionProblem: string | null;
}

function isOneOf<Key extends string>(keys: readonly Key[], key: string): key is Key {
  return (keys as readonly string[]).includes(key);
}

/** Unlike URLSearchParams this keeps a plus. A broken escape stays as text, for its field to report. */
function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Takes a whole URL, or a fragment with or without its `#`. */
export function parseLink(text: string): Link {
  if (text.length > LIMITS.linkBytes)
    throw new InputError(`This link is past the limit of ${LIMITS.linkBytes / 1024} kB.`);
  const trimmed = text.trim();
  const isBareUrl = /^[a-z]+:\/\//i.test(trimmed) && !trimmed.includes('#');
  let fragment = isBareUrl ? '' : trimmed.slice(trimmed.indexOf('#') + 1);
  // Some mail clients escape the whole fragment once more.
  if (!fragment.includes('=') && /%3D/i.test(fragment)) fragment = decode(fragment);

  const fields: Fields = {};
  const page: PageKeys = {};
  const unknown = new Set<string>();
  let version: string | null = null;
  for (const pair of fragment.split(/&(?:amp;)?/).filter(Boolean)) {
    const split = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const [key, value] = [decode(pair.slice(0, split)).trim(), decode(pair.slice(split + 1))];
    if (key === 'v') version = value.trim();
    else if (isOneOf(FIELD_KEYS, key)) fields[key] = value;
    else if (isOneOf(PAGE_KEYS, key)) page[key] = value;
    else unknown.add(key);
  }
  const names = [...unknown].slice(0, 5).map(quoted).join(', ') + (unknown.size > 5 ? ' and more' : '');
  return {
    fields,
    page,
    blank: version === null && Object.keys(fields).length === 0,
    notices:
      unknown.size > 0 ? [`Ignored the unknown link ${unknown.size > 1 ? 'keys' : 'key'} ${names}.`] : [],
    versionProblem:
      version === null || version === String(LINK_VERSION)
        ? null
        : `The link’s format version v is ${quoted(version)}, and this release reads version ${LINK_VERSION}.`,
  };
}

function escapeAll(text: string): string {
  // A lone surrogate cannot be encoded, and the punctuation that encodeURIComponent spares ends links in chat clients.
  const encoded = encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));
  return encoded.replace(/[!'()*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** `shared` escapes everything that a chat or mail client might change; `readable` is for the address bar. */
export function formatLink(
  fields: Fields | null,
  page: PageKeys = {},
  style: 'shared' | 'readable' = 'shared',
): string {
  const escape = (text: string): string =>
    style === 'shared'
      ? escapeAll(text)
      : escapeAll(text).replace(/%(5E|2B|2[89AFC])/g, (mark) => decode(mark));
  const pairs: [string, string | undefined][] = [
    ['v', fields ? String(LINK_VERSION) : undefined],
    ...PAGE_KEYS.map((key): [string, string | undefined] => [key, page[key]]),
    ...FIELD_KEYS.map((key): [string, string | undefined] => [key, fields?.[key]]),
  ];
  return `#${pairs.flatMap(([key, value]) => (value === undefined ? [] : [`${key}=${escape(value)}`])).join('&')}`;
}
