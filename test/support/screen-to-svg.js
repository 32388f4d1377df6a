const CELL = { width: 9, height: 19 };
const MARGIN = 10;
const FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
const DARK = { paper: '#14161a', ink: '#e4e4e4' };

/** A colour of the xterm palette, past the first sixteen. */
function paletteColor(index) {
  const cube = (place) => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / place) % 6];
  const levels = index >= 232 ? Array(3).fill(8 + (index - 232) * 10) : [36, 6, 1].map(cube);
  return `rgb(${levels.join(',')})`;
}

function* runsOf(row, columns, ink) {
  let run;
  for (let column = 0; column < columns; column++) {
    const cell = row.getCell(column);
    const character = cell.getChars() || (cell.getWidth() === 0 ? '' : ' ');
    const color = cell.isFgDefault() ? ink : paletteColor(cell.getFgColor());
    const style = { color, bold: Boolean(cell.isBold()), inverse: Boolean(cell.isInverse()) };
    // Any character but ASCII may come from another font, so it gets a place of its own.
    const key = JSON.stringify([style, /[!-~]/.test(character) || column]);
    if (run?.key !== key && character !== '') {
      if (run) yield run;
      run = { ...style, key, column, text: '', cells: 0 };
    }
    run.text += character;
    run.cells++;
  }
  yield run;
}

/** What the emulator shows, cell for cell. */
export function screenToSvg(screen, { paper, ink } = DARK) {
  const shapes = [];
  for (let row = 0; row < screen.rows - 1; row++) {
    for (const run of runsOf(screen.buffer.active.getLine(row), screen.cols, ink)) {
      const [x, y, width] = [
        MARGIN + run.column * CELL.width,
        MARGIN + row * CELL.height,
        run.cells * CELL.width,
      ];
      const text = run.text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
      const style = `fill="${run.inverse ? paper : run.color}"${run.bold ? ' font-weight="bold"' : ''}`;
      if (run.inverse)
        shapes.push(
          `<rect x="${x}" y="${y}" width="${width}" height="${CELL.height}" fill="${run.color}"/>`,
        );
      if (text !== ' ')
        shapes.push(`<text x="${x}" y="${y + 14}" textLength="${width}" ${style}>${text}</text>`);
    }
  }
  const size = `width="${2 * MARGIN + screen.cols * CELL.width}" height="${2 * MARGIN + (screen.rows - 1) * CELL.height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONTS}" font-size="15">`,
    '<title>The fairtrace debugger</title>',
    `<rect ${size} rx="8" fill="${paper}"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
