package org.fincase.lab.prices;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fincase.text.Accents;

/**
 * What the words above a column say it holds, in Vietnamese or English, however they are joined.
 *
 * @param ticker the share that the words also name, as "FPT.Close" does; or empty
 */
record Heading(Role role, String ticker) {
    static final Heading NONE = new Heading(Role.UNKNOWN, "");

    enum Role {
        ADJUSTED,
        CLOSE,
        /** Just "price", which serves where there is no close. */
        PRICE,
        VOLUME,
        DATE,
        TICKER,
        /** Known, and of no use here: the open, the change, a row number. */
        OTHER,
        UNKNOWN;

        boolean isPrice() {
            return this == ADJUSTED || this == CLOSE || this == PRICE;
        }
    }

    private static final int LONGEST = 120;
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}%^]+");
    private static final Pattern UNIT =
            Pattern.compile("(?iu)[(\\[][^)\\]']*(vn[dđ]|usd|đồng|dong|nghìn|điểm|000|\\$|cp|đ)[^)\\]']*[)\\]]");
    private static final Pattern UNUSED =
            Pattern.compile("prev|prior|change|thaydoi|return|sinhloi|loisuat|percent|%|open|mo?cua"
                    + "|high|caonhat|thapnhat|average|trungbinh|binhquan|ceiling|floor|thamchieu|basic|giatri|dividend|cotuc|split|gains"
                    + "|foreign|nuocngoai|thoathuan|unnamed|ratio|factor|heso|marketcap|vonhoa|bonus|truoc|tanggiam|biendong"
                    + "|^(adj?|price)?low(est|fixed|price)?$");
    private static final Pattern UNUSED_WORD = Pattern.compile(
            "low|lowest|mo|cao|thap|avg|tb|chg|pct|ref|gt|gdtt|stt|tt|no|oi|lag\\d*|tran|san|ask|buy|sell");

    /** In capitals it is the ticker of a large bank. */
    private static final Pattern BID = Pattern.compile("(?:(?<!\\p{L})b|B)id(?!\\p{Ll})");

    private static final Pattern CLOSE = Pattern.compile(
            "clos(e|ing)|dongcua|^dcua$|lancuoi|giacuoi|giakhop|^(px)?last(price|sale)?$|^c$|indexvalue");
    private static final Pattern ADJUSTED = Pattern.compile("(?<!un)adj|dieuchinh|fixed|^adclose|(cua|gia)dc");
    private static final Pattern UNADJUSTED = Pattern.compile("unadj|chuadieuchinh|chuadc");
    private static final Pattern VOLUME = Pattern.compile(
            "volume|khoiluong|^(total|nm|deal|match|totalmatch)?vol$|^v$|^(gdkl|tong)?kl(gd|cp)?(khop.*)?$");
    private static final Pattern DATE =
            Pattern.compile("date|ngay|^time|thoigian|^dt(yyyymmdd)?$|^(day|month|week|thang|tuan|phien|t)$");
    private static final Pattern TICKER = Pattern.compile(
            "^(stock|sec)?(ticker|ticket|symbol|code)s?(name)?$|^(ma|mack|macp|macophieu|machungkhoan|cophieu|stock|index(name|id|code)|machiso)$");
    private static final Pattern PRICE_WORD = Pattern.compile("prices?|gia|chiso|diem|nav");
    private static final Pattern VOCABULARY = Pattern.compile(
            "(un)?adj(usted|close)?|ad|clos(e|ing)|last|prices?|fixed|gia|dong|cua|dieu|chinh"
                    + "|chua|da|dc?|lan|cuoi|co|phieu|cp|chi|so|stock|share|volume|vol|khoi|luong|kl|total|px|khop|lenh|sale|nm|deal");
    /** Saving as CSV in a Western code page turns some Vietnamese letters into question marks. */
    private static final List<String> OFTEN_MAIMED = List.of(
            "gia dong cua",
            "dong cua",
            "gia dieu chinh",
            "dong cua dc",
            "lan cuoi",
            "khoi luong",
            "ma co phieu",
            "ngay giao dich");

    static Heading of(String text) {
        String plain = UNIT.matcher(restored(text.substring(0, Math.min(LONGEST, text.length()))))
                .replaceAll(" ");
        List<String> words = WORD_BREAK
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(Accents::fold)
                .toList();
        Role role = BID.matcher(plain).find() ? Role.OTHER : role(words);
        if (role == Role.UNKNOWN) {
            return new Heading(role, Tickers.looksLikeOne(plain.strip()) ? plain.strip() : "");
        }
        List<String> rest = words.stream()
                .filter(word -> !VOCABULARY.matcher(word).matches())
                .toList();
        String name = String.join(Tickers.isIndex(String.join("", rest)) ? "" : ".", rest)
                .toUpperCase(Locale.ROOT);
        boolean named = rest.size() < words.size() && rest.size() <= 2 && Tickers.looksLikeOne(name);
        return new Heading(role, named && (role.isPrice() || role == Role.VOLUME) ? name : "");
    }

    private static Role role(List<String> words) {
        String joined = String.join("", words);
        if (UNUSED.matcher(joined).find()
                || words.stream().anyMatch(word -> UNUSED_WORD.matcher(word).matches())) {
            return Role.OTHER;
        }
        if (VOLUME.matcher(joined).find() || words.contains("vol") || words.contains("kl")) {
            return Role.VOLUME;
        }
        if (UNADJUSTED.matcher(joined).find()) {
            return Role.CLOSE;
        }
        if (ADJUSTED.matcher(joined).find()) {
            return Role.ADJUSTED;
        }
        if (CLOSE.matcher(joined).find()) {
            return Role.CLOSE;
        }
        if (DATE.matcher(joined).find()) {
            return Role.DATE;
        }
        if (TICKER.matcher(joined).find()) {
            return Role.TICKER;
        }
        boolean price = PRICE_WORD.matcher(joined).matches()
                || words.stream().anyMatch(word -> PRICE_WORD.matcher(word).matches());
        return price ? Role.PRICE : Role.UNKNOWN;
    }

    private static String restored(String text) {
        if (text.indexOf('?') < 0) {
            return text;
        }
        String start = Accents.fold(text).replaceFirst(" *\\(.*", "");
        Pattern maimed = Pattern.compile(String.join(
                ".", Arrays.stream(start.split("\\?", -1)).map(Pattern::quote).toList()));
        return OFTEN_MAIMED.stream()
                .filter(maimed.asMatchPredicate())
                .findFirst()
                .orElse(text);
    }

    /** With what a header row above this one adds: the role or the ticker that this lacks. */
    Heading under(Heading above) {
        boolean inherits = role == Role.UNKNOWN || (role == Role.CLOSE && above.role == Role.ADJUSTED);
        return new Heading(inherits ? above.role : role, ticker.isEmpty() ? above.ticker : ticker);
    }
}
