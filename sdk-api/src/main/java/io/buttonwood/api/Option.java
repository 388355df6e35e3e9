package io.buttonwood.api;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A listed option series. Its symbol is the OSI symbol without padding, plus {@code %} for a percentage strike. */
public final class Option extends Instrument {
    private static final Pattern ROOT = Pattern.compile("[A-Z0-9]{1,6}");
    private static final Pattern OSI = Pattern.compile("(" + ROOT + ") {0,5}([0-9]{6})([CP])([0-9]{8})(%?)");
    private static final long STRIKE_UNIT = Price.ONE / 1000;
    private static final long STRIKE_LIMIT = 100_000 * Price.ONE;

    private final String root;
    private final LocalDate expiry;
    private final PutCall putCall;
    private final long strike;
    private final boolean percentageStrike;

    private Option(String root, LocalDate expiry, PutCall putCall, long strike, boolean percentageStrike) {
        super(String.format(
                Locale.ROOT,
                "%s%2$ty%2$tm%2$td%3$c%4$08d%5$s",
                root,
                expiry,
                putCall.name().charAt(0),
                strike / STRIKE_UNIT,
                percentageStrike ? "%" : ""));
        this.root = root;
        this.expiry = expiry;
        this.putCall = putCall;
        this.strike = strike;
        this.percentageStrike = percentageStrike;
    }

    /**
     * Makes a series. The strike is a {@link Price}.
     *
     * @throws IllegalArgumentException if an OSI symbol cannot express it
     */
    public static Option of(String root, LocalDate expiry, PutCall putCall, long strike) {
        if (!ROOT.matcher(root).matches()) {
            throw bad(root, "must be an option root of 1 to 6 capitals and digits");
        }
        if (expiry.getYear() / 100 != 20) {
            throw bad(expiry.toString(), "must be an expiry in the years 2000 to 2099");
        }
        if (strike <= 0 || strike >= STRIKE_LIMIT || strike % STRIKE_UNIT != 0) {
            throw bad(Price.format(strike), "must be a strike above 0 and below 100,000, with at most three decimals");
        }
        return new Option(root, expiry, putCall, strike, false);
    }

    /** Returns the FLEX series that reads this series' strike as a percentage of the underlying's price. */
    public Option withPercentageStrike() {
        return new Option(root, expiry, putCall, strike, true);
    }

    /** Reads an OSI symbol, or returns null if the text does not have that shape. */
    static @Nullable Option read(String symbol) {
        Matcher parts = OSI.matcher(symbol);
        if (!parts.matches()) {
            return null;
        }
        try {
            Option option = of(
                    parts.group(1),
                    LocalDate.parse("20" + parts.group(2), DateTimeFormatter.BASIC_ISO_DATE),
                    parts.group(3).equals("C") ? PutCall.CALL : PutCall.PUT,
                    Long.parseLong(parts.group(4)) * STRIKE_UNIT);
            return parts.group(5).isEmpty() ? option : option.withPercentageStrike();
        } catch (DateTimeParseException e) {
            throw bad(symbol, "has an expiry that is not a date (yymmdd)");
        }
    }

    /** Returns the OSI root, which need not be the underlying's symbol. */
    public String root() {
        return root;
    }

    /** Returns the date on which the series expires. */
    public LocalDate expiry() {
        return expiry;
    }

    /** Returns whether the series is a put or a call. */
    public PutCall putCall() {
        return putCall;
    }

    /** Returns the strike as a {@link Price}: in dollars, unless {@link #hasPercentageStrike()}. */
    public long strike() {
        return strike;
    }

    /** Returns whether the strike is a percentage of the underlying's price. */
    public boolean hasPercentageStrike() {
        return percentageStrike;
    }
}
