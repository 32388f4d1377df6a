import { existsSync, openSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { breachesOf, loadInstance, parseReplay, resultOf, stepOf } from '../../src/index.js';
import { fairtrace, scratch } from '../support/command.js';
import { projectPath } from '../support/instances.js';

const ESTATE = 'replays/estate.replay.jsonl';
const lines = readFileSync(projectPath(ESTATE), 'utf8').split('\n');

function replayOf(algorithm, instance, ...events) {
  const header = { format: 'fairtrace-replay', version: 1, id: 'x', algorithm, instance };
  const end = { type: 'run-finished', queries: { eval: 0, cut: 0 } };
  return parseReplay([header, ...events, end].map((line) => JSON.stringify(line)).join('\n'));
}

it('breaks served when a bundle changes after it was given', () => {
  const values = [
    [1, 0],
    [0, 1],
  ];
  const trace = replayOf(
    'prop-alpha',
    { agents: ['A', 'B'], cakes: [{ name: 'c', values }] },
    { type: 'bundle-assigned', agent: 0, pieces: [{ from: '0', to: '1/2' }] },
    { type: 'bundle-assigned', agent: 1, pieces: [{ from: '1/2', to: '1' }] },
    { type: 'bundles-rotated', cycle: [0, 1] },
  );
  expect(JSON.parse(JSON.stringify(breachesOf(trace)))).toEqual([
    { invariant: 'served', step: 3, agent: 'A', left: '0', right: '1/2', holds: false },
  ]);
});

it('calls each illegal event illegal, not only the first', () => {
  const cut = { type: 'knife-cut', agent: 0, at: '0' };
  const trace = replayOf('mine', { agents: ['A'] }, cut, { type: 'round-started', round: 1 }, cut);
  const illegal = 'Illegal knife-cut: no free cake lies left of the knife.';
  expect([1, 2, 3].map((step) => stepOf(trace, step).text)).toEqual([
    illegal,
    'Round 1 begins.',
    illegal,
  ]);
});

it('lets no claim of a stopped search excuse an algorithm that does not search', () => {
  const stopped = { type: 'search-finished', optimal: false };
  expect(resultOf(replayOf('efm', { agents: ['A'] }, stopped)).optimal).toBeUndefined();
  expect(resultOf(replayOf('mine', { agents: ['A'] }, stopped)).optimal).toBe(false);
});

it('names no Case where a round does not say where filling stopped', () => {
  const input = lines.filter((line) => !line.includes('filling-stopped')).join('\n');
  const { stdout } = fairtrace(['trace', '-'], { input });
  expect(stdout).toContain('Ada takes piano');
  expect(stdout).not.toContain('(Case');
});

it('refuses a damaged replay wherever only its instance is wanted', async () => {
  const path = scratch().file('cut.jsonl', lines.slice(0, 2).join('\n'));
  for (const args of [
    ['compare', path],
    ['check', path, ESTATE],
  ]) {
    expect(fairtrace(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('line 3') });
  }
  await expect(loadInstance(path)).rejects.toThrow('line 3');
});

it.runIf(existsSync('/dev/full'))('does not take a full disk for a failed check', () => {
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  expect(fairtrace(['verify', ESTATE], { stdio })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^fairtrace: standard output cannot be written: .*\n$/),
  });
});
