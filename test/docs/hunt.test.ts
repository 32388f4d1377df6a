import { it } from 'vitest';
import { fairtrace, scratch } from '../support/command.js';
import { expectSection } from '../support/docs.js';

it('shows what the two hunts print', async () => {
  const options = { cwd: scratch().folder, env: { ...process.env, COLUMNS: '80' } };
  const session = (line) =>
    `\`\`\`console\n$ fairtrace ${line}\n${fairtrace(line.split(' '), options).stdout}\`\`\``;
  await expectSection('docs/hunt.md', {
    break: session('hunt --break EF1'),
    worst: session('hunt --worst EF --agents 3 --goods 2 --tries 2000'),
  });
});
