/** NYSE Bonds on the CGW gateway: the dialect {@code cgw-bonds}. */
@NullMarked
package io.buttonwood.fix.cgw.bonds;

import org.jspecify.annotations.NullMarked;
