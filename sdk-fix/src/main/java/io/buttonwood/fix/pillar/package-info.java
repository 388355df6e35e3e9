/** The settings and message fields that the dialects of NYSE's Pillar FIX gateway share. */
@NullMarked
package io.buttonwood.fix.pillar;

import org.jspecify.annotations.NullMarked;
