package io.buttonwood.binary.utp;

/** A market to which the venue routes. */
public enum AwayMarket {
    NYSE_AMERICAN('A'),
    NASDAQ_BX('B'),
    NYSE_NATIONAL('C'),
    FINRA_ADF('D'),
    MIAX('H'),
    ISE('I'),
    EDGA('J'),
    EDGX('K'),
    LTSE('L'),
    NYSE_CHICAGO('M'),
    NYSE('N'),
    NYSE_ARCA('P'),
    NASDAQ('T'),
    MEMX('U'),
    IEX('V'),
    CBOE('W'),
    NASDAQ_PSX('X'),
    BYX('Y'),
    BZX('Z'),
    /** None was given, or one that the specification does not list. */
    UNKNOWN('\0');

    private static final CodeLookup<AwayMarket> BY_CODE = new CodeLookup<>(values(), AwayMarket::code, UNKNOWN);

    private final char code;

    AwayMarket(char code) {
        this.code = code;
    }

    /** Returns the constant that has this code, or {@link #UNKNOWN} if none has. */
    public static AwayMarket of(char code) {
        return BY_CODE.find(code);
    }

    /** Returns the venue's value, or 0 for {@link #UNKNOWN}. */
    public char code() {
        return code;
    }
}
