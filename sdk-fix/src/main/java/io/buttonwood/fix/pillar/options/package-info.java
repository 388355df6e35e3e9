/** NYSE Arca Options and NYSE American Options on the Pillar FIX gateway: the dialect {@code pillar-options}. */
@NullMarked
package io.buttonwood.fix.pillar.options;

import org.jspecify.annotations.NullMarked;
