package io.buttonwood.fix.plain;

import io.buttonwood.fix.codec.FixVersion;

/** The two versions of plain FIX. */
enum PlainVersion {
    FIX42("fix42", FixVersion.FIX42),
    FIX44("fix44", FixVersion.FIX44);

    final String id;
    final FixVersion fix;

    PlainVersion(String id, FixVersion fix) {
        this.id = id;
        this.fix = fix;
    }
}
