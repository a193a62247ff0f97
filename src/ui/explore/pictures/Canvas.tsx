import { useEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { useSize } from '../../common/use-size';
import { usePaced } from '../../state/use-paced';

export type Painter = (
  context: CanvasRenderingContext2D,
  width: number,
  height: number,
  colourOf: (name: string) => string,
) => void;

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

function onSchemeChange(notify: () => void): () => void {
  darkScheme.addEventListener('change', notify);
  return () => darkScheme.removeEventListener('change', notify);
}

/** A canvas that repaints when its painter, its size or the colour scheme changes. */
export function Canvas({
  label,
  className,
  paint,
}: {
  label: string;
  className: string;
  paint: Painter;
}): ReactElement {
  const [measure, size] = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const dark = useSyncExternalStore(onSchemeChange, () => darkScheme.matches);
  const painter = usePaced(paint);
  useEffect(() => {
    const element = canvas.current;
    const context = element?.getContext('2d');
    if (!element || !context || !size || !painter) return;
    element.width = size.width * devicePixelRatio;
    element.height = size.height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    const theme = getComputedStyle(element);
    painter(context, size.width, size.height, (name) => theme.getPropertyValue(`--${name}`));
  }, [painter, size, dark]);
  return (
    <div ref={measure} className={`canvas ${className}`}>
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role, jsx-a11y/no-interactive-element-to-noninteractive-role -- a drawn picture */}
      <canvas ref={canvas} role="img" aria-label={label} title={label} />
    </div>
  );
}
