/** What the two binary protocols share: fixed layouts, framing, heartbeats and replay. Not API, and not thread-safe. */
@NullMarked
package io.buttonwood.mock.internal.binary;

import org.jspecify.annotations.NullMarked;
