/** The CGW and GCCG FIX gateways: options, bonds and equities over one set of session and order rules. Not API. */
@NullMarked
package io.buttonwood.mock.internal.arca;

import org.jspecify.annotations.NullMarked;
