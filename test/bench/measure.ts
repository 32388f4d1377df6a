import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'fairtrace-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
export const scratchPath = (name) => join(folder, name);

// Loading extra certificates slows every start of Node, which would flatter the ratios.
const { NODE_EXTRA_CA_CERTS: _, ...PLAIN_ENV } = process.env;

export const PEAK_ENV = {
  NODE_OPTIONS: '--require ./test/bench/peak.cjs',
  PEAK_FILE: scratchPath('peak'),
};

/** In MB, of the latest process that ran with `PEAK_ENV`. */
export const latestPeak = () => Number(readFileSync(PEAK_ENV.PEAK_FILE, 'utf8'));

export const command = (...args) => ['dist/bin.cjs', ...args];

/** The yardstick: a process that only reads and parses the file. */
export const parsing = (path) => [
  '-e',
  "JSON.parse(require('fs').readFileSync(process.argv[1], 'utf8'))",
  path,
];

export function runNode(args, env = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    env: { ...PLAIN_ENV, ...env },
    maxBuffer: 1 << 30,
  });
  if (status !== 0) throw new Error(`${args.join(' ')} ended with ${status}: ${stderr}`);
  return { milliseconds: performance.now() - start, stdout };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each process's median time. They take turns, so that a busy moment weighs on all alike. */
export function timesOf(processes, turns) {
  const rounds = Array.from({ length: turns }, () =>
    processes.map((args) => runNode(args).milliseconds),
  );
  return processes.map((_, index) => median(rounds.map((round) => round[index])));
}

export function peakOf(args) {
  runNode(args, PEAK_ENV);
  return latestPeak();
}
