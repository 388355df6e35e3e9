/** The settings and message fields that the dialects of NYSE Arca's CGW and GCCG gateways share. */
@NullMarked
package io.buttonwood.fix.arca;

import org.jspecify.annotations.NullMarked;
