/** The benchmark's output, as Markdown tables. */
import { figure } from '../src/support/words';

export function heading(title: string, columns: string[]): void {
  console.log(`\n## ${title}\n\n| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}`);
}

export function row(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function time(seconds: number): string {
  if (seconds >= 1) return `${figure(seconds)} s`;
  return seconds >= 1e-3 ? `${figure(1e3 * seconds)} ms` : `${figure(1e6 * seconds)} µs`;
}

export const times = (ratio: number): string => `${figure(ratio)}×`;
export const memory = (megabytes: number): string => `${Math.round(megabytes)} MB`;
export const against = (target: string, met: boolean): string => `${target}: ${met ? 'met' : '**missed**'}`;

/** A wrong answer fails the benchmark. A slow one does not. */
export function requireSame(what: string, ours: unknown, theirs: unknown): void {
  if (JSON.stringify(ours) !== JSON.stringify(theirs)) {
    throw new Error(`${what}: the product gives ${JSON.stringify(ours)}, its peer ${JSON.stringify(theirs)}`);
  }
}
