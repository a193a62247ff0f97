import { useId, type ReactElement, type ReactNode } from 'react';
import { Disclosure } from './Disclosure';
import { Prose } from './Term';

interface Props {
  name: string;
  title: ReactNode;
  /** The picture in one line. */
  reading: string;
  tools?: ReactNode;
  /** The formulas, with this instance's numbers in them. */
  formulas?: () => ReactNode;
  children?: ReactNode;
}

export function Panel({ name, title, reading, tools, formulas, children }: Props): ReactElement {
  const titleId = useId();
  return (
    <section className={`panel panel-${name}`} aria-labelledby={titleId}>
      <div className="panel-head">
        <h2 id={titleId}>{title}</h2>
        {tools}
      </div>
      <p className="reading">
        <Prose>{reading}</Prose>
      </p>
      {children}
      {formulas && <Disclosure summary="The formula">{formulas}</Disclosure>}
    </section>
  );
}
