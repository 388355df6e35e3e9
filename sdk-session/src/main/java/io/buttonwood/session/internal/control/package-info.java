/** Carries out the kill switch and operators' commands. */
@NullMarked
package io.buttonwood.session.internal.control;

import org.jspecify.annotations.NullMarked;
