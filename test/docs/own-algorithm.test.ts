import { it } from 'vitest';
import { expectSection, readDoc } from '../support/docs.js';

it('shows the example and its test as they are', async () => {
  const code = (path) => `\`\`\`js\n${readDoc(path)}\`\`\``;
  await expectSection('docs/own-algorithm.md', {
    example: code('docs/last-diminisher.js'),
    test: code('test/docs/last-diminisher.test.ts').replace('../../docs/', './'),
  });
});
