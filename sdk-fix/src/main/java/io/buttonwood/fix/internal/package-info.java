/** What the dialects of several gateways share. Not API. */
@NullMarked
package io.buttonwood.fix.internal;

import org.jspecify.annotations.NullMarked;
