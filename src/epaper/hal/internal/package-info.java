/** What the library asks of its own boards only. Not part of the API. */
package epaper.hal.internal;
