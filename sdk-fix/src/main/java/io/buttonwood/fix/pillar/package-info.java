/**
 * What the dialects of NYSE's Pillar FIX gateway share. Applications meet only {@link PillarDialect}'s settings,
 * {@link CancelOnDisconnect} and {@link PillarMessage}'s accessors; the rest is public for the dialects' packages.
 */
@NullMarked
package io.buttonwood.fix.pillar;

import org.jspecify.annotations.NullMarked;
