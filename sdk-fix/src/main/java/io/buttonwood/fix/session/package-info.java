/** The initiator's side of the FIX session protocol, which every FIX dialect builds on. */
@NullMarked
package io.buttonwood.fix.session;

import org.jspecify.annotations.NullMarked;
