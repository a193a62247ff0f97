import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const BUILT_COMMAND = resolve('dist/cli/main.js');

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'plwe-'));

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export function command(args, { nodeFlags = [], input, program = BUILT_COMMAND } = {}) {
  return spawnSync(process.execPath, [...nodeFlags, program, ...args], {
    encoding: 'utf8',
    cwd: tmpdir(),
    input,
    maxBuffer: 1e8,
  });
}

export function report(...args) {
  const { status, stdout, stderr } = command(['report', ...args]);
  if (status !== 0) throw new Error(`report exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

export async function startServer(port = 0, program = BUILT_COMMAND) {
  const child = spawn(process.execPath, [program, '--port', String(port)], { cwd: tmpdir() });
  const [output] = await once(child.stdout, 'data');
  return { url: /http\S+/.exec(String(output))[0], stop: () => child.kill() };
}
