package io.buttonwood.binary.mm;

import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Settings;

/** Reads the keys of an {@code mm-direct} session. */
class MmDirectProvider implements DialectProvider {
    /** The public class that the service loader needs. Programs cannot name it, as its outer class is not public. */
    public static final class Service extends MmDirectProvider {}

    @Override
    public String id() {
        return MmDirect.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        keys.require("senderCompId", "marketMakerId");
        MmDirect dialect = keys.text("market", MmDirect.arca(), (unused, market) -> MmDirect.on(market));
        dialect = keys.text("senderCompId", dialect, MmDirect::senderCompId);
        dialect = keys.text("marketMakerId", dialect, MmDirect::marketMakerId);
        dialect = keys.flag("cancelOnly", dialect, MmDirect::cancelOnly);
        dialect = keys.number("strikeDecimals", dialect, MmDirect::strikeDecimals);
        dialect = keys.flag("sendingTime", dialect, MmDirect::sendingTime);
        dialect = keys.flag("checkSequence", dialect, MmDirect::checkSequence);
        return keys.number("heartbeatSeconds", dialect, MmDirect::heartbeatSeconds);
    }

    @Override
    public Decoder newDecoder() {
        return new MmDecoder();
    }

    @Override
    public Explainer explainer() {
        return new MmExplainer();
    }
}
