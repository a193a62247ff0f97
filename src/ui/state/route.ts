/** Keeps the address bar and the page in step, in both directions. */
import { create } from 'zustand';
import { fieldsOfLink } from '../../formats/defaults';
import { FIELD_KEYS, formatLink, parseLink, type Fields, type Link, type PageKeys } from '../../formats/link';
import { LIMITS } from '../../experiment/settings';
import { quoted } from '../../support/words';
import { dismiss, messageOf, notify } from './notices';
import { createSession } from './session';

export const VIEWS = ['explore', 'learn', 'challenge', 'paper'] as const;
export type View = (typeof VIEWS)[number];

export const exploreSession = createSession(null);

interface Route {
  readonly page: PageKeys;
  /** The link's settings outside Explore, which a custom challenge reads. */
  readonly fields: Fields | null;
}

export const useRoute = create<Route>(() => ({ page: {}, fields: null }));

export function viewOf(page: PageKeys): View {
  return VIEWS.find((view) => view === page.view) ?? 'explore';
}

export function isOn(flag: string | undefined): boolean {
  return flag !== undefined && flag !== '0' && flag !== 'false';
}

export function setPage(changes: PageKeys): void {
  useRoute.setState(({ page }) => ({ page: { ...page, ...changes } }));
}

export function fullUrl(fragment: string): string {
  return location.href.split('#')[0] + fragment;
}

/** Safari allows about 100 history changes in 30 seconds. */
const WRITE_MILLISECONDS = 400;
/** Changes closer together than this are one step for Back, such as a drag or a typed number. */
const GESTURE_MILLISECONDS = 900;
const READABLE_POLYNOMIAL = 200;

/** The address that the page last read or wrote, and what it stood for. */
let current = { href: '', fragment: '' };
let linkNotices: string[] = [];

/** Explore's settings as typed, so that a reload loses nothing, except that a long f is packed. */
export function addressFields(): Fields {
  const { fields, explored, answered } = exploreSession.getState();
  const packable =
    explored && answered?.f === fields.f && !explored.input.errors.f && !explored.input.errors.q;
  return packable && (fields.f ?? '').length > READABLE_POLYNOMIAL
    ? { ...fields, f: explored.input.canonical.f }
    : fields;
}

function fragmentOfState(): string {
  const { page, fields } = useRoute.getState();
  return formatLink(viewOf(page) === 'explore' ? addressFields() : fields, page, 'readable');
}

function linkInAddress(): Link {
  try {
    return parseLink(location.hash);
  } catch (error) {
    return { ...parseLink(''), notices: [messageOf(error)] };
  }
}

function readAddress(): void {
  if (location.href === current.href) return;
  const link = linkInAddress();
  const { view } = link.page;
  for (const text of linkNotices) dismiss(text);
  linkNotices = [...link.notices, ...(link.versionProblem ? [link.versionProblem] : [])];
  if (view !== undefined && view !== viewOf(link.page))
    linkNotices.push(`There is no view called ${quoted(view)}.`);
  for (const text of linkNotices) notify(text);

  const inExplore = viewOf(link.page) === 'explore';
  const { open, file, fields } = exploreSession.getState();
  if (Object.keys(fields).length === 0 || inExplore) {
    const next = fieldsOfLink(inExplore ? link : parseLink(''));
    // An open sample file stays while its ring does.
    open(next, (next.f === addressFields().f || next.f === fields.f) && next.q === fields.q ? file : null);
  }
  useRoute.setState({ page: link.page, fields: link.blank ? null : link.fields });
  current = { href: location.href, fragment: fragmentOfState() };
}

export function startRouting(): void {
  let [lastWrite, lastChange] = [-Infinity, -Infinity];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let startsStep = false;
  let lastKey: string | undefined;

  function write(): void {
    timer = undefined;
    const fragment = fragmentOfState();
    if (fragment === current.fragment || fragment.length > LIMITS.linkBytes || location.href !== current.href)
      return;
    // An embedded page shares its host's Back button, and must not fill it.
    if (startsStep && !isOn(useRoute.getState().page.embed)) history.pushState(null, '', fragment);
    else history.replaceState(null, '', fragment);
    [startsStep, lastWrite] = [false, performance.now()];
    current = { href: location.href, fragment };
  }

  function changed(byUser: boolean): void {
    if (location.href !== current.href) return;
    const now = performance.now();
    if (byUser) [startsStep, lastChange] = [startsStep || now - lastChange > GESTURE_MILLISECONDS, now];
    timer ??= setTimeout(write, Math.max(0, lastWrite + WRITE_MILLISECONDS - now));
  }

  readAddress();
  for (const event of ['hashchange', 'popstate']) {
    addEventListener(event, () => {
      [startsStep, lastChange] = [false, -Infinity];
      readAddress();
    });
  }
  useRoute.subscribe(() => changed(true));
  exploreSession.subscribe((state, before) => {
    if (state.explored !== before.explored) changed(false);
    else if (state.fields !== before.fields) {
      // A change to another control is a step of its own, however soon it follows.
      const key = FIELD_KEYS.find((name) => state.fields[name] !== before.fields[name]);
      if (key !== lastKey) lastChange = -Infinity;
      lastKey = key;
      changed(true);
    }
  });
}
