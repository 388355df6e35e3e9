/** Open outcry on {@code pillar-options}. It is public only for that dialect's package: applications need none of it. */
@NullMarked
package io.buttonwood.fix.pillar.outcry;

import org.jspecify.annotations.NullMarked;
