package dev.tasklane.tasks.transfer.file;

import dev.tasklane.common.input.Texts;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says what the numbers in a workbook's cells stand for. Only a cell's style tells a date from any other number. */
final class CellFormats {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.");
    /** The ids of the formats for dates that every workbook has without defining them. */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|2[27-9]|3[0146]|5[0-478]");

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?([eE][+-]?\\d\\d?)?");
    /** As many as Excel itself shows. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final int LAST_SERIAL = 2_958_465;

    private enum Kind {
        NUMBER,
        DATE,
        PERCENT
    }

    private final Map<String, Kind> byFormatId = new HashMap<>();
    private final List<Kind> byStyle = new ArrayList<>();
    private final LocalDateTime epoch;

    CellFormats(@Nullable Bytes styles, boolean countsFrom1904) throws IOException {
        epoch = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
        XmlPart.read(
                styles,
                (path, element) -> {
                    element.beginEntry();
                    String id = path.endsWith("/numFmt") || path.endsWith("/xf")
                            ? Texts.first(element.attribute("numFmtId"), 10)
                            : "";
                    if (path.endsWith("/numFmts/numFmt") && byFormatId.size() < Short.MAX_VALUE) {
                        byFormatId.put(id, kindOf(element.attribute("formatCode")));
                    } else if (path.endsWith("/cellXfs/xf") && byStyle.size() <= Character.MAX_VALUE) {
                        byStyle.add(byFormatId.getOrDefault(id, builtIn(id)));
                    }
                },
                (path, element) -> {});
    }

    private static Kind builtIn(String id) {
        if (BUILT_IN_DATE.matcher(id).matches()) {
            return Kind.DATE;
        }
        return id.equals("9") || id.equals("10") ? Kind.PERCENT : Kind.NUMBER;
    }

    private static Kind kindOf(String code) {
        String symbols = QUOTED.matcher(Texts.first(code, 255)).replaceAll("").toLowerCase(Locale.ROOT);
        if (symbols.contains("d") || symbols.contains("y")) {
            return Kind.DATE;
        }
        return symbols.contains("%") ? Kind.PERCENT : Kind.NUMBER;
    }

    /** A date comes as ISO 8601. */
    String show(String value, @Nullable Integer style) {
        if (!NUMBER.matcher(value).matches()) {
            return value;
        }
        BigDecimal number = new BigDecimal(value, DIGITS);
        Kind kind = style != null && style >= 0 && style < byStyle.size() ? byStyle.get(style) : Kind.NUMBER;
        if (kind == Kind.DATE && number.signum() > 0 && number.doubleValue() <= LAST_SERIAL) {
            LocalDateTime time = epoch.plusSeconds(Math.round(number.doubleValue() * 86_400));
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        return kind == Kind.PERCENT ? plain(number.movePointRight(2)) + "%" : plain(number);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
