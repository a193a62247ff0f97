import temml from 'temml';

/** Always inline maths, since only that can break across the lines of a phone. CSS sets blocks in display style. */
export function typeset(tex: string, element: HTMLElement): void {
  temml.render(tex, element, { wrap: 'tex', throwOnError: false });
  // Temml ends each breakable piece with its operator, which browsers then set without its spacing.
  for (const operator of element.querySelectorAll('math > mrow > mo:last-child')) {
    operator.after(document.createElementNS(operator.namespaceURI, 'mi'));
  }
}
