import temml from 'temml';

/** Always inline maths, since only that can break across the lines of a phone. CSS sets blocks in display style. */
export function typeset(tex: string, element: HTMLElement): void {
  temml.render(tex, element, { wrap: 'tex', throwOnError: false });
}
