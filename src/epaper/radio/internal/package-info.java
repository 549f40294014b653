/** Times on the air, which the driver and the frames above it share. Not part of the API. */
package epaper.radio.internal;
