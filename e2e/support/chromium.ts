import { execFileSync } from 'node:child_process';

/** Launches the Chromium on the PATH. */
export const chromiumOptions = () => ({
  executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  args: ['--disable-quic', '--disable-gpu'],
});
