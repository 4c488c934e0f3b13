import type { BrowserContext } from '@playwright/test';
import { settled } from '../../e2e/browser/support/screens';
import { withApp } from '../browser';
import type { Part } from '../plan';
import { check, row, table } from '../report';
import { median, sum } from '../statistics';
import { seedTeamWithChecklists } from '../team';

const ROUND_TRIP_MS = 100;
const BOARD = '/projects/board';
const CARD = '[data-cell] li';

/** Notes when the first card is in the page, and when the frame that holds it has been painted. */
const WATCH_FOR_CARDS = `window.firstCard = new Promise((resolve) => {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('${CARD}')) return;
    observer.disconnect();
    const renderedAt = performance.now();
    requestAnimationFrame(() => setTimeout(() => resolve({ renderedAt, paintedAt: performance.now() })));
  }).observe(document, { childList: true, subtree: true });
})`;

/** Notes when the first answer that holds tasks began to arrive. */
const WATCH_FOR_TASKS = `{
  const plainFetch = fetch;
  window.tasksArrivedAt = Infinity;
  window.fetch = async (...request) => {
    const response = await plainFetch(...request);
    const at = performance.now();
    response.clone().text().then((text) => {
      if (text.includes('"name":"Task ')) tasksArrivedAt = Math.min(tasksArrivedAt, at);
    }, () => {});
    return response;
  };
}`;

/** The longest chain of requests in which each began after the one before had ended. */
function roundTrips(requests: PerformanceResourceTiming[]) {
  let [count, endedAt] = [0, 0];
  for (const { startTime, responseEnd } of [...requests].sort((a, b) => a.responseEnd - b.responseEnd)) {
    if (startTime >= endedAt) [count, endedAt] = [count + 1, responseEnd];
  }
  return count;
}

const kilobytes = (loaded: PerformanceResourceTiming[]) =>
  sum(loaded.map(({ encodedBodySize }) => encodedBodySize)) / 1000;

async function openBoard(device: BrowserContext, origin: string, keepsData: boolean) {
  const page = await device.newPage();
  const browser = await device.newCDPSession(page);
  if (!keepsData) await browser.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await browser.send('Network.enable');
  await browser.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: ROUND_TRIP_MS,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
  await page.addInitScript(WATCH_FOR_CARDS);
  await page.addInitScript(WATCH_FOR_TASKS);
  await page.goto(BOARD);
  const { renderedAt, paintedAt } = await page.evaluate<{ renderedAt: number; paintedAt: number }>('firstCard');
  await settled(page);
  // Until the page has stored what it loaded.
  await page.waitForTimeout(2_000);
  const tasksArrivedAt = await page.evaluate<number>('tasksArrivedAt');
  const loaded: PerformanceResourceTiming[] = JSON.parse(
    await page.evaluate<string>("JSON.stringify(performance.getEntriesByType('resource'))"),
  );
  await page.close();

  const before = loaded.filter(({ responseEnd }) => responseEnd <= renderedAt);
  const scripts = before.filter(({ name }) => name.endsWith('.js'));
  // The reload that follows the socket's `ready` may begin and end while the cards are being rendered.
  const onTheWay = before.filter(
    ({ initiatorType, startTime }) => initiatorType === 'fetch' && startTime < tasksArrivedAt,
  );
  return {
    roundTrips: roundTrips(onTheWay),
    ms: paintedAt - Math.min(...scripts.map(({ responseEnd }) => responseEnd)),
    kB: kilobytes(scripts),
    answersKB: kilobytes(loaded.filter(({ initiatorType }) => initiatorType === 'fetch')),
  };
}

/** From a signed-in start to the first painted cards of a board with eight columns, over a slow link. */
export const open: Part = async (system, plan) => {
  const { member } = await seedTeamWithChecklists(system);
  await withApp(system, member, BOARD, async (signedIn) => {
    // By then the gateway knows the hashes of the board's queries, as it does once anyone has opened a board.
    await signedIn.locator(CARD).first().waitFor();
    await signedIn.goto('about:blank');
    table(
      'The device has',
      'Round trips before the first cards',
      'From the script to those cards (ms)',
      'Script (kB)',
      'All answers (kB)',
    );
    for (const keepsData of [false, true]) {
      const starts = [];
      for (let n = 0; n < plan.turns; n++) starts.push(await openBoard(signedIn.context(), system.url, keepsData));
      const [ms, kB] = [median(starts.map(({ ms }) => ms)), median(starts.map(({ kB }) => kB))];
      check('opening a board', ms > 0 && kB > 0);
      row(
        keepsData ? 'the board stored' : 'no data',
        Math.max(...starts.map(({ roundTrips }) => roundTrips)),
        ms,
        kB,
        median(starts.map(({ answersKB }) => answersKB)),
      );
    }
  });
};
