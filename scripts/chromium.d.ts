export function onPath(...names: string[]): string | undefined;
export function findChromium(): string | undefined;
export const CHROMIUM_FLAGS: string[];
