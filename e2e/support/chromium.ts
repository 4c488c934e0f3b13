/** `./tasklane` finds or fetches a Chromium, and names it in this variable. */
export const chromiumOptions = () => ({
  executablePath: process.env.TASKLANE_CHROMIUM,
  args: ['--disable-quic', '--disable-gpu'],
});
