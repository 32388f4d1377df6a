// Makes docs/debugger.svg from the real screen: npm run screenshot
import { writeFile } from 'node:fs/promises';
import { screenToSvg } from '../test/support/screen-to-svg.js';
import { openTerminal } from '../test/support/terminal.js';

const terminal = openTerminal(['debug', '--at', '14']);
await terminal.shows('step 14/18');
await writeFile(new URL('debugger.svg', import.meta.url), screenToSvg(terminal.screen));
terminal.type('q');
await terminal.exited;
