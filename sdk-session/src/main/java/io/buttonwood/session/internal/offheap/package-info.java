/** Provides tables outside the heap that grow without garbage. It knows nothing of trading. */
@NullMarked
package io.buttonwood.session.internal.offheap;

import org.jspecify.annotations.NullMarked;
