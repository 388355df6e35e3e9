/** Defines the journal's records, and how a request's fields are stored in them. */
@NullMarked
package io.buttonwood.session.internal.journal;

import org.jspecify.annotations.NullMarked;
