import { head, widthOf } from '../../debugger/text/width.js';
import { printable } from '../../model/words.js';

const INDENT = '  ';
const GOES_ON = ' \\';

/** The word as a POSIX shell must be given it. Control characters are spelt in octal. */
export function shellWord(word: string): string {
  if (/^[\w@%+:,./-]+$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const spelt = [...word].map((character) =>
    printable(character) === character && !/['\\]/.test(character)
      ? character
      : [...Buffer.from(character)]
          .map((byte) => `\\${byte.toString(8).padStart(3, '0')}`)
          .join(''),
  );
  return `$'${spelt.join('')}'`;
}

/** A command that fits the page and can still be pasted. The words of a phrase stay together. */
export function shellCommand(phrases: readonly (readonly string[])[], columns: number): string[] {
  const room = columns - INDENT.length - GOES_ON.length;
  const spell = (words: readonly string[]): string => words.map(shellWord).join(' ');
  const units = phrases.flatMap((phrase) =>
    widthOf(spell(phrase)) <= room ? [phrase] : phrase.map((word) => [word]),
  );
  const lines = [INDENT];
  for (const unit of units) {
    const [first, ...rest] = widthOf(spell(unit)) <= room ? [spell(unit)] : broken(unit[0], room);
    const last = lines.length - 1;
    if (lines[last] === INDENT) lines[last] += first;
    else if (widthOf(`${lines[last]} ${first}${GOES_ON}`) <= columns) lines[last] += ` ${first}`;
    else lines.splice(last, 1, lines[last] + GOES_ON, INDENT + first);
    // With no space on either side of the break, the shell joins the parts into one word.
    for (const part of rest) lines.push(`${lines.pop()}\\`, part);
  }
  return lines;
}

function broken(word: string, room: number): string[] {
  const parts: string[] = [];
  for (let rest = word; rest !== ''; ) {
    let columns = room;
    while (columns > 2 && widthOf(shellWord(head(rest, columns))) > room) columns--;
    const part = head(rest, columns) || rest;
    parts.push(shellWord(part));
    rest = rest.slice(part.length);
  }
  return parts;
}
