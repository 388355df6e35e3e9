/** Keeps the journal's files: Chronicle's store, the check for damage, the reserve of disk, and archiving. */
@NullMarked
package io.buttonwood.session.internal.journal.files;

import org.jspecify.annotations.NullMarked;
