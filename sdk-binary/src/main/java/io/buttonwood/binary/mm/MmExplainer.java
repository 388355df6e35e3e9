package io.buttonwood.binary.mm;

import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteType;
import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import io.buttonwood.binary.internal.LayoutExplainer;
import io.buttonwood.binary.mm.InboundTables.BustOrCorrect;
import io.buttonwood.binary.mm.InboundTables.QuoteAck;
import io.buttonwood.binary.mm.InboundTables.QuoteFill;
import io.buttonwood.binary.mm.InboundTables.SideReject;
import io.buttonwood.binary.mm.OutboundTables.Quote;
import io.buttonwood.binary.mm.OutboundTables.QuoteSide;
import io.buttonwood.binary.mm.OutboundTables.TimedQuote;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Explains Market Maker Direct's messages. A type has one layout in both directions. */
final class MmExplainer extends LayoutExplainer {
    MmExplainer() {
        super(Header.LAYOUT, Header.LENGTH);
    }

    @Override
    protected @Nullable Shape shape(byte[] bytes, int start) {
        char type = Header.TYPE.character(bytes, start);
        Layout sent = OutboundTables.layout(type);
        Layout layout = sent == null ? InboundTables.layout(type) : sent;
        if (layout == null) {
            return null;
        }
        return switch (type) {
            case Header.HEARTBEAT -> new Shape("Heartbeat", layout, null);
            case Header.TEST_REQUEST -> new Shape("TestRequest", layout, null);
            case Quote.TYPE -> new Shape(layout.name(), layout, new Group(Quote.COUNT, QuoteSide.LAYOUT));
            case TimedQuote.TYPE -> new Shape(layout.name(), layout, new Group(TimedQuote.COUNT, QuoteSide.LAYOUT));
            case QuoteAck.TYPE -> new Shape(layout.name(), layout, new Group(QuoteAck.COUNT, SideReject.LAYOUT));
            default -> new Shape(layout.name(), layout, null);
        };
    }

    @Override
    protected boolean couldBeHeader(byte[] bytes, int start) {
        char type = Header.TYPE.character(bytes, start);
        return type > ' ' && type <= '~';
    }

    /** Finds the meaning by the column's name, which has the same sense in every table. */
    @Override
    protected String meaning(Column column, byte[] message, int start) {
        char code = code(column, message, start);
        long number = column.kind() == Column.Kind.TEXT ? 0 : column.number(message, start);
        return switch (column.name()) {
            case "type" ->
                Optional.ofNullable(shape(message, 0)).map(Shape::name).orElse("");
            case "price" -> price(scaled(number, message));
            case "time" -> timeOfDay(number);
            case "sendingTime" -> Instant.EPOCH.plusNanos(number).toString();
            case "code" -> reason((int) number);
            case "series", "lastSeries" -> number == MmCodes.NO_SERIES ? "None" : "";
            case "side" -> either(code, '1', "Bid", "Offer");
            case "putOrCall" -> either(code, '0', "Put", "Call");
            case "kind" -> either(code, '1', "Bust", "Correction");
            case "action" -> either(code, '0', "Set the limit only", "Set the limit and enable quoting");
            case "corporateAction" -> either(code, '0', "No", "Yes");
            case "limitType" -> words(MmCodes.limitType(code));
            case "prevention" -> words(MmCodes.prevention(code));
            case "liquidity" -> code == 'P' ? "Added, BOLD" : words(MmCodes.liquidity(code));
            case "quoteType" ->
                words(Arrays.stream(QuoteType.values())
                        .filter(type -> MmCodes.quoteType(type) == code)
                        .findFirst()
                        .orElse(null));
            default -> "";
        };
    }

    /** Returns a price field as a {@link Price}. An execution states its scale, and every other price is in cents. */
    private static long scaled(long unscaled, byte[] message) {
        return switch (Header.TYPE.character(message, 0)) {
            case QuoteFill.TYPE -> MmCodes.price(unscaled, QuoteFill.PRICE_SCALE.character(message, 0));
            case BustOrCorrect.TYPE -> MmCodes.price(unscaled, BustOrCorrect.PRICE_SCALE.character(message, 0));
            default -> unscaled * MmCodes.CENT;
        };
    }

    private static String reason(int code) {
        String name = code == RejectCodes.SUCCESS ? "success" : RejectCodes.name(code);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** Returns the meaning of a column that has two consecutive codes. */
    private static String either(char code, char lower, String first, String second) {
        return code == lower ? first : code == lower + 1 ? second : "";
    }
}
