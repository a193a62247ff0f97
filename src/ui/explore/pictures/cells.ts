/** Paints guesses as a field of cells that fade as samples rule them out. */
import type { Painter } from './Canvas';

export interface CellField {
  readonly lives: Int32Array;
  /** Cells that have passed this many samples are lit. */
  readonly used: number;
  readonly colour: string;
  readonly truthCell: number | null;
  /** Written in cells that are large enough. */
  readonly labels?: Float64Array;
}

const MARGIN = 9;
/** This few survivors are drawn larger than their cells, so that they can be found. */
const FEW = 120;

export function cellPainter({ lives, used, colour, truthCell, labels }: CellField): Painter {
  return (context, fullWidth, fullHeight, colourOf) => {
    const [width, height] = [fullWidth - 2 * MARGIN, fullHeight - 2 * MARGIN];
    const count = lives.length;
    const rows = Math.max(1, Math.round(Math.sqrt((count * height) / width)));
    const columns = Math.ceil(count / rows);
    const [across, down] = [Math.min(56, width / columns), Math.min(56, height / rows)];
    const side = Math.min(across, down);
    const gap = side > 12 ? 3 : side > 3.5 ? 1 : 0;
    const left = (cell: number): number => MARGIN + (cell % columns) * across;
    const top = (cell: number): number =>
      MARGIN + (height - rows * down) / 2 + Math.floor(cell / columns) * down;
    const fill = (
      paint: string,
      alpha: number,
      wanted: (life: number) => boolean,
      grow: number = 0,
    ): void => {
      [context.fillStyle, context.globalAlpha] = [colourOf(paint), alpha];
      for (let cell = 0; cell < count; cell++) {
        if (wanted(lives[cell]))
          context.fillRect(
            left(cell) - grow,
            top(cell) - grow,
            across - gap + 2 * grow,
            down - gap + 2 * grow,
          );
      }
    };

    const first = lives.reduce((least, life) => Math.min(least, life), used);
    const alive = lives.reduce((total, life) => total + Number(life >= used), 0);
    fill('rule', 1, (life) => life === first && life < used);
    fill('muted', 0.42, (life) => life > first && life < used);
    fill(colour, 1, (life) => life >= used, alive <= FEW ? Math.max(0, 3.5 - side / 2) : 0);
    if (labels && side >= 24) {
      Object.assign(context, {
        font: `${Math.min(17, side / 2.4)}px ${colourOf('sans')}`,
        textAlign: 'center',
        textBaseline: 'middle',
      });
      labels.forEach((label, cell) => {
        context.fillStyle = colourOf(lives[cell] >= used ? 'paper' : 'ink');
        context.fillText(
          String(label),
          left(cell) + (across - gap) / 2,
          top(cell) + (down - gap) / 2,
          across - gap - 2,
        );
      });
    }
    if (truthCell === null || truthCell < 0) return;
    const [x, y] = [left(truthCell) + (across - gap) / 2, top(truthCell) + (down - gap) / 2];
    for (const [paint, thickness] of [
      ['paper', 5],
      ['truth', 2.5],
    ] as const) {
      [context.strokeStyle, context.lineWidth] = [colourOf(paint), thickness];
      context.beginPath();
      context.arc(x, y, Math.max(8, side * 0.56), 0, 2 * Math.PI);
      context.stroke();
    }
  };
}
