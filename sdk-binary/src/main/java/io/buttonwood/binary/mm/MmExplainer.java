package io.buttonwood.binary.mm;

import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteType;
import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import io.buttonwood.binary.internal.LayoutExplainer;
import io.buttonwood.binary.mm.FromVenue.QuoteAck;
import io.buttonwood.binary.mm.FromVenue.SideReject;
import io.buttonwood.binary.mm.FromVenue.Trade;
import io.buttonwood.binary.mm.FromVenue.TradeChange;
import io.buttonwood.binary.mm.ToVenue.Quote;
import io.buttonwood.binary.mm.ToVenue.QuoteSide;
import io.buttonwood.binary.mm.ToVenue.TimedQuote;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the values mean. No type has one layout to the venue and another from it, so the direction does not matter. */
final class MmExplainer extends LayoutExplainer {
    MmExplainer() {
        super(Header.LAYOUT, Header.LENGTH);
    }

    @Override
    protected @Nullable Shape shape(byte[] bytes, int start) {
        char type = Header.TYPE.character(bytes, start);
        Layout sent = ToVenue.layout(type);
        Layout layout = sent == null ? FromVenue.layout(type) : sent;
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

    /** A column's name has one sense in every table. */
    @Override
    protected String meaning(Column column, byte[] message, int start) {
        char code = code(column, message, start);
        long number = column.kind() == Column.Kind.TEXT ? 0 : column.number(message, start);
        return switch (column.name()) {
            case "type" ->
                Optional.ofNullable(shape(message, 0)).map(Shape::name).orElse("");
            case "price" -> price(number, message);
            case "time" -> timeOfDay(number);
            case "sendingTime" -> Instant.EPOCH.plusNanos(number).toString();
            case "code" -> reason((int) number);
            case "series", "lastSeries" -> number == MmCodes.NO_SERIES ? "None" : "";
            case "side" -> pick(code, '1', "Bid", "Offer");
            case "putOrCall" -> pick(code, '0', "Put", "Call");
            case "kind" -> pick(code, '1', "Bust", "Correction");
            case "action" -> pick(code, '0', "Set the limit only", "Set the limit and enable quoting");
            case "corporateAction" -> pick(code, '0', "No", "Yes");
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

    /** An execution states its scale. Every other price is in cents. */
    private static String price(long unscaled, byte[] message) {
        long price = switch (Header.TYPE.character(message, 0)) {
            case Trade.TYPE -> MmCodes.price(unscaled, Trade.PRICE_SCALE.character(message, 0));
            case TradeChange.TYPE -> MmCodes.price(unscaled, TradeChange.PRICE_SCALE.character(message, 0));
            default -> unscaled * MmCodes.CENT;
        };
        return price == Price.NONE ? "" : Price.format(price);
    }

    private static String reason(int code) {
        String name = code == RejectCodes.SUCCESS ? "success" : RejectCodes.name(code);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** For a column with two codes in a row. */
    private static String pick(char code, char lower, String first, String second) {
        return code == lower ? first : code == lower + 1 ? second : "";
    }
}
