package io.buttonwood.binary.utp;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instrument;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Settings;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the keys of a {@code utp-direct} session. */
class UtpDirectProvider implements DialectProvider {
    /** The public class that the service loader needs. Programs cannot name it, as its outer class is not public. */
    public static final class Service extends UtpDirectProvider {}

    private static final Pattern POSITION = Pattern.compile("([0-9]{1,10})/([0-9]{1,10})");

    @Override
    public String id() {
        return UtpDirect.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        keys.require("senderCompId", "firm");
        UtpDirect utp = keys.text("senderCompId", UtpDirect.nyse(), UtpDirect::senderCompId);
        utp = keys.text("firm", utp, UtpDirect::firm);
        utp = keys.flag("cancelOnDisconnect", utp, UtpDirect::cancelOnDisconnect);
        utp = keys.flag("verboseFills", utp, UtpDirect::verboseFills);
        utp = keys.flag("unsolicitedAcks", utp, UtpDirect::unsolicitedAcks);
        utp = keys.number("heartbeatSeconds", utp, UtpDirect::heartbeatSeconds);
        utp = keys.text("firstBranchCode", utp, UtpDirect::firstBranchCode);
        utp = keys.text("capacity", utp, UtpDirectProvider::capacity);
        utp = keys.number("roundLot", utp, (dialect, shares) -> dialect.roundLot(shares));
        utp = keys.entries("roundLots", utp, UtpDirectProvider::roundLot);
        utp = keys.text("unmigratedSymbols", utp, UtpDirectProvider::unmigrated);
        utp = keys.flag("skipNumbers", utp, UtpDirect::skipNumbers);
        utp = keys.flag("reduceKeepsId", utp, UtpDirect::reduceKeepsId);
        utp = keys.flag("acceptGaps", utp, UtpDirect::acceptGaps);
        return keys.text("skipReplayAt", utp, UtpDirectProvider::skipReplayAt);
    }

    @Override
    public Decoder newDecoder() {
        return new UtpDecoder();
    }

    @Override
    public Explainer explainer() {
        return new UtpExplainer();
    }

    private static UtpDirect capacity(UtpDirect dialect, String name) {
        return dialect.capacity(Arrays.stream(Capacity.values())
                .filter(capacity -> capacity.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("capacity " + UtpRules.CAPACITY_RULE)));
    }

    private static UtpDirect roundLot(UtpDirect dialect, Map.Entry<String, String> lot) {
        if (!lot.getValue().matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException("a round lot must be a whole number of shares");
        }
        return dialect.roundLot(Instrument.parse(lot.getKey()), Integer.parseInt(lot.getValue()));
    }

    private static UtpDirect unmigrated(UtpDirect dialect, String symbols) {
        return symbols.equals("all")
                ? dialect.allSymbolsUnmigrated()
                : dialect.unmigratedSymbols(Arrays.stream(symbols.split(",", -1))
                        .map(symbol -> Instrument.parse(symbol.strip()))
                        .toList());
    }

    private static UtpDirect skipReplayAt(UtpDirect dialect, String position) {
        Matcher numbers = POSITION.matcher(position);
        if (!numbers.matches()) {
            throw new IllegalArgumentException("skipReplayAt must be the messages sent and received, such as 12/40");
        }
        return dialect.skipReplayAt(Long.parseLong(numbers.group(1)), Long.parseLong(numbers.group(2)));
    }
}
