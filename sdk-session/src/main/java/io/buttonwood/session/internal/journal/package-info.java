/** The journal's record format, and its store on Chronicle Queue. Not API. */
@NullMarked
package io.buttonwood.session.internal.journal;

import org.jspecify.annotations.NullMarked;
