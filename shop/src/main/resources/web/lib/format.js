// Writes amounts, times and counts for people. Times are the shop's, wherever the browser is.
import { decimalsOf, shop } from './shop.js';

/** @type {[string, number][]} */
const AGES = [
  ['day', 86_400],
  ['hour', 3_600],
  ['minute', 60],
];
const DAY_AND_TIME = { weekday: 'short', day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' };

export function money(minor, currency) {
  const digits = decimalsOf(currency);
  return (minor / 10 ** digits).toLocaleString(undefined, {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

export function amountToEdit(minor, currency) {
  return (minor / 10 ** decimalsOf(currency)).toFixed(decimalsOf(currency));
}

/** Reads a typed price into minor units. It takes no thousands marks, since 1.234 could mean either. */
export function parseAmount(text, currency) {
  const digits = decimalsOf(currency);
  const [, whole, fraction = ''] = /^(\d{1,12})(?:[.,](\d+))?$/.exec(text.trim()) ?? [];
  if (whole === undefined || fraction.length > digits) {
    throw new Error(`“${text}” is not a price in ${currency}; write it like ${amountToEdit(1250, currency)}`);
  }
  return Number(whole + fraction.padEnd(digits, '0'));
}

export function percentChange(from, to) {
  return ((to - from) / from)
    .toLocaleString(undefined, { style: 'percent', signDisplay: 'exceptZero' })
    .replace('-', '−');
}

export const number = value => value.toLocaleString();
export const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;

function dayAndTime(date, timeZone) {
  const thisYear = date.getUTCFullYear() === new Date(shop().now).getUTCFullYear();
  return date.toLocaleString(undefined, { ...DAY_AND_TIME, year: thisYear ? undefined : 'numeric', timeZone });
}

export const moment = instant => dayAndTime(new Date(instant), shop().zone);

/** Writes a time that has no zone, such as 2030-05-31T18:00. */
export const wallClock = local => dayAndTime(new Date(`${local}Z`), 'UTC');

/** Returns the shop's time as a date field wants it. Swedish happens to write dates in that order. */
export const wallClockNow = () =>
  new Date(shop().now)
    .toLocaleString('sv', { timeZone: shop().zone })
    .replace(' ', 'T')
    .replace(/:\d\d$/, '');

export function ago(instant) {
  const seconds = (Date.parse(shop().now) - Date.parse(instant)) / 1000;
  const [unit, length] = AGES.find(([, least]) => seconds >= least) ?? [];
  return unit ? `${count(Math.floor(seconds / length), unit)} ago` : 'just now';
}

/** Turns the server's "cause; fix" into a sentence. */
export const sentence = text => text.replace(/^[a-z](?=[a-z]*[ ,])/, first => first.toUpperCase()).replace(/\.?$/, '.');
