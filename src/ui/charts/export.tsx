/** A chart as a file. Pictures are redrawn at slide size in the light theme, with their title and legend. */
import Papa from 'papaparse';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { download } from '../common/download';
import Plot, { FONT_SIZE as PLOT_FONT_SIZE } from './Plot';
import { cssColour, tableOf, type ChartSpec } from './spec';
import { Swatch } from './Swatch';

export type ChartFormat = 'csv' | 'svg' | 'png';

const [WIDTH, HEIGHT, MARGIN, FONT_SIZE] = [1280, 720, 40, 20];
const FONT = 'Helvetica, Arial, sans-serif';
/** The plot is drawn small and enlarged, so that its lines thicken with its type. */
const ZOOM = FONT_SIZE / PLOT_FONT_SIZE;
const PLOT_TOP = 84;
const LEGEND_ROW = 32;

function legendLayout(spec: ChartSpec): { x: number; row: number }[] {
  let [x, row] = [MARGIN, 0];
  return (spec.legend ?? spec.series).map(({ name }) => {
    const width = 70 + 0.52 * FONT_SIZE * name.length;
    if (x + width > WIDTH) [x, row] = [MARGIN, row + 1];
    return { x: (x += width) - width, row };
  });
}

function Slide({ spec, legendTop }: { spec: ChartSpec; legendTop: number }): ReactElement {
  const places = legendLayout(spec);
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={WIDTH}
      height={HEIGHT}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      fontFamily={FONT}
      fontSize={FONT_SIZE}
      fill={cssColour('ink')}
    >
      <title>{spec.title}</title>
      <rect width={WIDTH} height={HEIGHT} fill="#fff" />
      <text
        x={MARGIN}
        y={56}
        fontSize={Math.min(28, (2 * (WIDTH - 2 * MARGIN)) / spec.title.length)}
        fontWeight="bold"
      >
        {spec.title}
      </text>
      {(spec.legend ?? spec.series).map((entry, i) => (
        <g key={entry.name} transform={`translate(${places[i].x} ${legendTop + LEGEND_ROW * places[i].row})`}>
          <g transform="scale(1.5)">
            <Swatch entry={entry} />
          </g>
          <text x={44} y={17}>
            {entry.name}
          </text>
        </g>
      ))}
    </svg>
  );
}

async function svgOf(spec: ChartSpec): Promise<string> {
  const legendTop = HEIGHT - 14 - LEGEND_ROW * (1 + (legendLayout(spec).at(-1)?.row ?? 0));
  const box = { x: MARGIN, y: PLOT_TOP, width: WIDTH - 2 * MARGIN, height: legendTop - PLOT_TOP - 12 };
  const host = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'light offscreen' }),
  );
  const root = createRoot(host);
  try {
    root.render(
      <>
        <Slide spec={spec} legendTop={legendTop} />
        <Plot spec={spec} width={box.width / ZOOM} height={box.height / ZOOM} />
      </>,
    );
    // Recharts lays itself out over several renders.
    for (let frames = 0; frames < 4 || (frames < 120 && !host.querySelector('.marks')); frames++)
      await new Promise(requestAnimationFrame);
    const [slide, plot] = [host.querySelector('svg'), host.querySelector('.recharts-surface')].map((svg) =>
      svg?.cloneNode(true),
    );
    if (!(slide instanceof SVGElement && plot instanceof SVGElement))
      throw new Error('The chart could not be drawn.');
    plot.removeAttribute('style');
    for (const [name, value] of Object.entries({
      ...box,
      fill: cssColour('muted'),
      'font-size': PLOT_FONT_SIZE,
    }))
      plot.setAttribute(name, String(value));
    slide.append(plot);
    const theme = getComputedStyle(host);
    return new XMLSerializer()
      .serializeToString(slide)
      .replace(/var\((--[\w-]+)\)/g, (_, name: string) => theme.getPropertyValue(name).trim());
  } finally {
    root.unmount();
    host.remove();
  }
}

async function pngOf(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(1.5 * WIDTH, 1.5 * HEIGHT);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export async function exportChart(spec: ChartSpec, format: ChartFormat): Promise<void> {
  const name = `${spec.title
    .toLowerCase()
    .replaceAll('σ', 'sigma')
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 60)}.${format}`;
  if (format === 'csv') {
    const { head, rows } = tableOf(spec);
    // The byte-order mark makes Excel read the Greek letters.
    download(name, `\uFEFF${Papa.unparse([head, ...rows], { escapeFormulae: true })}\r\n`, 'text/csv');
    return;
  }
  const svg = await svgOf({ ...spec, series: spec.series.filter(({ stale }) => !stale) });
  if (format === 'svg') download(name, svg, 'image/svg+xml');
  else download(name, await pngOf(svg), 'image/png');
}
