// Preloaded into a measured process, since Node cannot ask for a child's peak memory.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');

/** On Linux, `maxRSS` starts from the parent's size, which would hide a small child's. */
function peakKilobytes() {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

process.on('exit', () => writeFileSync(process.env.PEAK_FILE, String(peakKilobytes() / 1024)));
