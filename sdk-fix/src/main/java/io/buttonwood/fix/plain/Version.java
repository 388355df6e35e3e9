package io.buttonwood.fix.plain;

/** The two versions of plain FIX. */
enum Version {
    FIX42("fix42", "FIX.4.2"),
    FIX44("fix44", "FIX.4.4");

    final String id;
    final String beginString;

    Version(String id, String beginString) {
        this.id = id;
        this.beginString = beginString;
    }
}
