/** Open outcry on {@code pillar-options}. Not API. */
@NullMarked
package io.buttonwood.fix.pillar.internal.outcry;

import org.jspecify.annotations.NullMarked;
