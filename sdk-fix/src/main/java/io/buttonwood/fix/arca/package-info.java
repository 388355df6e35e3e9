/**
 * What the dialects of NYSE Arca's CGW and GCCG gateways share. Applications meet only {@link ArcaDialect}'s settings
 * and {@link ArcaMessage}'s accessors; the rest is public for the dialects' packages.
 */
@NullMarked
package io.buttonwood.fix.arca;

import org.jspecify.annotations.NullMarked;
