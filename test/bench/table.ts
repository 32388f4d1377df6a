const whole = (value) => Math.round(value).toLocaleString('en');

export const ms = (value) => `${value < 10 ? value.toFixed(1) : whole(value)} ms`;
const markPast = (value, limit) => (value > limit ? ' ✗' : '');

export const mb = (value, limit = Infinity) => `${whole(value)} MB${markPast(value, limit)}`;

/** A ratio, marked if it is past its limit. */
export const times = (ratio, limit = Infinity) => `${ratio.toFixed(1)}×${markPast(ratio, limit)}`;

/** Starts a Markdown table, as docs/speed.md has them, and gives the function that adds a row. */
export function table(title, headings) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  row(...headings);
  console.log(`|${'---|'.repeat(headings.length)}`);
  return row;
}
