import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN, fairtrace, jsonLines, scratch } from '../support/command.js';
import { projectPath } from '../support/instances.js';

function inScratch() {
  const { folder, file } = scratch();
  const run = (line) => fairtrace(line.split(' '), { cwd: folder });
  return { folder, file, run };
}

/** Presses Ctrl-C at the first line of progress. */
async function interrupted(line) {
  const child = spawn(process.execPath, [BIN, ...line.split(' ')]);
  let stdout = '';
  child.stdout.on('data', (part) => {
    stdout += part;
  });
  const [progress] = await once(child.stderr, 'data');
  child.kill('SIGINT');
  const [status] = await once(child, 'close');
  return { status, progress: `${progress}`, result: JSON.parse(stdout) };
}

describe('hunt --break', () => {
  it('saves the replay, and prints a command that opens it at the step', () => {
    const { run } = inScratch();
    const { status, stdout } = run('hunt --break lemma-4.4 --factor 1/2 --save it.replay.jsonl');
    expect(status).toBe(1);
    expect(stdout).toContain('prop-alpha with factor 1/2 breaks lemma-4.4');
    const [, command, step] = stdout.match(/fairtrace (debug it\.replay\.jsonl --at (\d+))\n$/);
    const broken = jsonLines(run(`${command} --json`).stdout).find(({ checks }) =>
      checks.some(({ invariant, holds }) => invariant === 'lemma-4.4' && !holds),
    );
    expect(broken.step).toBe(Number(step));
  });

  it('names a replay for its content, and leaves it alone the second time', () => {
    const { run, folder, file } = inScratch();
    const first = run('hunt --break EF1 --seed 5');
    const [name] = readdirSync(folder);
    expect(name).toMatch(/^hunt-EF1-[\da-f]{8}\.replay\.jsonl$/);
    const saved = readFileSync(file(name), 'utf8');
    expect(run('hunt --break EF1 --seed 5').stdout).toBe(first.stdout);
    expect(readdirSync(folder)).toEqual([name]);
    expect(readFileSync(file(name), 'utf8')).toBe(saved);
  });

  it('prints the find even if it cannot be saved', () => {
    const { run, folder, file } = inScratch();
    run('hunt --break EF1');
    const taken = file(readdirSync(folder)[0], 'my notes');
    const { status, stdout, stderr } = run('hunt --break EF1 --json');
    expect([status, readFileSync(taken, 'utf8')]).toEqual([1, 'my notes']);
    expect(stderr).toContain('cannot be saved');
    expect(JSON.parse(stdout)).toMatchObject({ found: true, replay: null, debug: null });
  });

  it.each(['EF1', 'PO', 'MMS', 'MNW'])('prints JSON on %s that check agrees with', (notion) => {
    const { run, file } = inScratch();
    const { stdout } = run(`hunt --break ${notion} --json`);
    const result = JSON.parse(stdout);
    expect(result).toMatchObject({ found: true, broken: notion, shrunk: true });
    expect(result.reason).toMatch(/\w+ \w+/);
    file('instance.json', JSON.stringify(result.instance));
    file('result.json', stdout);
    const checked = JSON.parse(run('check instance.json result.json --json').stdout);
    expect(checked.fairness[notion]).toBe(false);
    expect(Object.keys(result.witness)).toEqual(Object.keys(checked.witnesses[notion]));
  });

  it('says that nothing was found, in how many tries, and that this proves nothing', () => {
    const { run, folder } = inScratch();
    const { status, stdout, stderr } = run('hunt --break claim-4.2 --tries 50 --save no.jsonl');
    expect([status, readdirSync(folder)]).toEqual([0, []]);
    expect(stdout).toMatch(/^Nothing found in 50 tries.*never applied.*not a proof/s);
    expect(stderr).toContain('no.jsonl is not saved');
  });

  it("reports the instance on which a user's machine throws", () => {
    const { run, file } = inScratch();
    symlinkSync(projectPath('node_modules'), file('node_modules'));
    file(
      'mine.mjs',
      `import { createMachine } from 'xstate';
       export default createMachine({ id: 'mine', context: ({ input }) => input.instance.oops.length });`,
    );
    const { status, stdout } = run('hunt --break EF --machine mine.mjs --save m.jsonl');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^mine fails.*nothing to divide among 2 agents.*it threw/s);
    expect(stdout).toContain('fairtrace debug m.jsonl --machine mine.mjs --at 1');
    expect(run('debug m.jsonl --machine mine.mjs --at 1').stdout).toContain('The machine failed');
  });

  it('stops at Ctrl-C, and counts its tries', async () => {
    const { status, progress, result } = await interrupted(
      'hunt --break served --time-limit 100 --json',
    );
    expect(progress).toContain('searching for a run that breaks served');
    expect([status, result.found, result.tries > 0]).toEqual([130, false, true]);
  });
});

describe('hunt --worst', () => {
  it('prints an instance, bundles and factors that check agrees with', () => {
    const { run, file } = inScratch();
    const { status, stdout } = run('hunt --worst EF --goods 2 --tries 1500 --json --save w.jsonl');
    file('result.json', stdout);
    const { factors, bounds } = JSON.parse(stdout);
    expect([status, factors.EF, bounds]).toEqual([0, '9/8', { lower: '9/8', upper: '3' }]);
    expect(JSON.parse(run('check w.jsonl result.json --json').stdout).factors).toEqual(factors);
    expect(run('verify w.jsonl').status).toBe(0);
  });

  it('prints the command that finds it again', () => {
    const { run } = inScratch();
    const { stdout } = run('hunt --worst PROP --agents 4 --seed 9 --tries 30');
    expect(stdout).toContain("the paper's lower bound of 3/4");
    expect(run(stdout.match(/fairtrace (hunt .*)/)[1]).stdout).toBe(stdout);
  });

  it('keeps the best so far at Ctrl-C', async () => {
    const { status, progress, result } = await interrupted(
      'hunt --worst EF --time-limit 100 --json',
    );
    expect(progress).toMatch(/searching for a least EF factor above \d\.\d{4}/);
    expect(status).toBe(130);
    const again = fairtrace(['hunt', '--worst', 'EF', '--tries', `${result.tries}`, '--json']);
    expect(JSON.parse(again.stdout)).toEqual(result);
  });

  it('claims nothing when it had no time', () => {
    const { stdout } = inScratch().run('hunt --worst EF --time-limit 0 --json');
    expect(JSON.parse(stdout)).toMatchObject({ tries: 0, instance: null, factors: null });
  });
});

it.each([
  ['hunt', 'say what to hunt for'],
  ['hunt --break EF --worst EF', 'not both'],
  ['hunt --break ef1', 'did you mean "EF1"?'],
  ['hunt --break lemma4.4', 'did you mean "lemma-4.4"?'],
  ['hunt --break fairness', 'PO, MMS and MNW'],
  ['hunt --break lemma-5.7', 'try --algorithm max-nash'],
  ['hunt --break EF --algorithm emf', 'unknown algorithm "emf"'],
  ['hunt --break EF --algorithm efm --factor 2', 'efm takes no factor'],
  ['hunt --break EF --algorithm balanced-cut --agents 3', '--agents: balanced-cut is for two'],
  ['hunt --break EF --machine none.js', 'none.js: cannot be read'],
  ['hunt --break EF --save no/such.jsonl', 'no/such.jsonl: cannot be saved'],
  ['hunt --break EF --seed 1.5', '--seed: give a whole number from 0 to 4,294,967,295'],
  ['hunt --break EF --tries 0', '--tries: give a whole number from 1'],
  ['hunt --break EF --goods 201', '--goods: give a whole number from 0 to 200'],
  ['hunt --worst EF --agents 1', '--agents: give a whole number from 2 to 100'],
  ['hunt --worst EF1', '--worst: give EF or PROP'],
  ['hunt --worst EF --algorithm efm', '--algorithm goes with --break'],
])('refuses %s', (line, message) => {
  const { status, stdout, stderr } = inScratch().run(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});
