package org.fincase.lab.prices;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fincase.text.Accents;

/** Tells the names of shares and indexes from other words. */
final class Tickers {
    static final int LONGEST = 40;

    private static final Pattern TICKER = Pattern.compile("[\\^.]?[A-Z][A-Z0-9]{0,9}([-.:=_][A-Z0-9]{1,9})?");
    private static final Pattern INDEX = Pattern.compile(
            "VNI|(VN|HNX|UPCOM|HOSE|HASTC|MARKET)?INDEX|(VN|HNX)(30|100)(INDEX)?|VNALL(SHARE)?|GSPC|SPX|SP500|DJIA?|IXIC|MARKET|THITRUONG");
    private static final Pattern VN_INDEX = Pattern.compile("(CHISO|HOSE|INDEX)?VN(I|INDEX)(VN)?");
    private static final Pattern VN_INDEX_IN_TEXT = Pattern.compile("(?i)(?<![a-z])vn[-_ ]?index");
    private static final Pattern CAPITALS = Pattern.compile("(?<![\\p{L}\\p{N}])[A-Z][A-Z0-9]{2,7}(?![\\p{L}\\p{N}])");
    private static final Pattern WORD = Pattern.compile("(?<![a-z0-9])[a-z][a-z0-9]{2,3}(?![a-z0-9])");
    private static final Pattern NOT_A_TICKER = Pattern.compile(
            "(?i)hose|hsx|hnx|upcom|nasdaq|nyse|bats|csv|xlsx?|data|stock|prices?|history|ohlcv?|index|copy|gia|lich|lieu|cua|book\\d|sheet\\d|web|all|upto|raw|eod|file|new");

    private Tickers() {}

    static boolean looksLikeOne(String text) {
        return TICKER.matcher(text).matches() || isIndex(text);
    }

    static boolean isIndex(String name) {
        return name.startsWith("^")
                || isVnIndex(name)
                || INDEX.matcher(key(name)).matches();
    }

    static boolean isVnIndex(String name) {
        return VN_INDEX.matcher(key(name)).matches();
    }

    /** The ticker that a file's or a sheet's name holds: "Dữ liệu Lịch sử FPT" or "excel_fpt". */
    static Optional<String> within(String words) {
        if (VN_INDEX_IN_TEXT.matcher(words).find()) {
            return Optional.of("VNINDEX");
        }
        return first(CAPITALS, words).or(() -> first(WORD, Accents.fold(words)));
    }

    /** The ticker in a title row such as "Mã CK: FPT". A title all in capitals hides it. */
    static Optional<String> inTitle(List<String> cells) {
        String title = String.join(" ", cells);
        return title.equals(title.toUpperCase(Locale.ROOT)) ? Optional.empty() : first(CAPITALS, title);
    }

    private static Optional<String> first(Pattern pattern, String words) {
        return pattern.matcher(words)
                .results()
                .map(MatchResult::group)
                .filter(word -> !NOT_A_TICKER.matcher(word).matches())
                .map(word -> word.toUpperCase(Locale.ROOT))
                .findFirst();
    }

    static String key(String name) {
        return Accents.fold(name).toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    }
}
