// Preloaded into a measured process, since Node cannot ask for a child's peak memory.
const { writeFileSync } = require('node:fs');

process.on('exit', () =>
  writeFileSync(process.env.PEAK_FILE, String(process.resourceUsage().maxRSS / 1024)),
);
