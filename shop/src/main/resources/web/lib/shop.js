// What every view needs to know of the shop: its clock, its time zone, its currencies and the state of its labels.
import { get } from './api.js';
import { watch } from './live.js';

let decimals = null;
let status = null;

export function watchShop() {
  status ??= watch(
    async () => {
      decimals ??= await get('/api/currencies');
      return get('/api/status');
    },
    { lasting: true },
  );
}

export function stopWatchingShop() {
  status?.stop();
  status = null;
}

/** Returns the answer of GET /api/status, or undefined before it has come. */
export const shop = () => status?.value;
export const decimalsOf = currency => decimals[currency];
export const currencies = () => Object.keys(decimals);
