/** NYSE Arca Options and NYSE American Options on the CGW FIX gateway: the dialect {@code cgw-options}. */
@NullMarked
package io.buttonwood.fix.cgw.options;

import org.jspecify.annotations.NullMarked;
