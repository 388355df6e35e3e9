/** The venue's side of the FIX session protocol: logon, sequencing, resends and heartbeats. Not API. */
@NullMarked
package io.buttonwood.mock.internal.fix.session;

import org.jspecify.annotations.NullMarked;
