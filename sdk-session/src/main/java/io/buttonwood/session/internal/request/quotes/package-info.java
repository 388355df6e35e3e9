/** Checks, completes and packs a market maker's quotes. */
@NullMarked
package io.buttonwood.session.internal.request.quotes;

import org.jspecify.annotations.NullMarked;
