/** The venue's own FIX codec and dictionaries, which share no code with the SDK's. Not API. */
@NullMarked
package io.buttonwood.mock.internal.fix;

import org.jspecify.annotations.NullMarked;
