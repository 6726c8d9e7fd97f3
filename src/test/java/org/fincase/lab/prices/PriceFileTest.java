package org.fincase.lab.prices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fincase.tabular.DateColumn.Order;
import org.fincase.tabular.Sheets;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The prices are invented. In a layout, "~" ends a row and "→" is a tab. */
class PriceFileTest {
    private static PriceFile read(String rows) {
        return PriceFile.read(
                        "AAA.csv", rows.replace('~', '\n').replace('→', '\t').getBytes(UTF_8))
                .get(0);
    }

    /** Each series as "ticker day=price day=price", with days of the month. */
    private static String shown(List<Prices> all) {
        return all.stream()
                .map(prices -> prices.ticker()
                        + IntStream.range(0, prices.size())
                                .mapToObj(at -> " "
                                        + LocalDate.ofEpochDay(prices.day(at)).getDayOfMonth() + "="
                                        + Numbers.upTo(prices.close(at), 3, Lang.EN) + (prices.traded(at) ? "" : "!"))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Stooq, in both its layouts
                "Date,Open,High,Low,Close,Volume~2024-03-14,1,2,3,10,5~2024-03-15,1,2,3,11.5,5",
                "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<CLOSE>,<VOL>,<OPENINT>~AAA,D,20240314,000000,1,10,5,0~AAA,D,20240315,000000,1,11.5,5,0",
                // Nasdaq, WSJ, TradingView and Google Finance
                "Date,Close/Last,Volume,Open,High,Low~03/15/2024,$11.50,5,$1.00,$2,$3~03/14/2024,$10.00,5,$1.00,$2,$3",
                "Date, Open, High, Low, Close, Volume~03/15/24, 1, 2, 3, 11.50, 5~03/14/24, 1, 2, 3, 10.00, 5",
                "time,open,high,low,close,Volume,Volume MA~1710381600,1,2,3,10,5,5~1710468000,1,2,3,11.5,5,5",
                "Date,Close~14/03/2024 15:00:00,10~15/03/2024 15:00:00,\"11,5\"",
                // Yahoo's page, copied
                "Date→Open→Close*→Adj Close**→Volume~Mar 15, 2024→1→23→11.50→1,200~Mar 14, 2024→1→20→10.00→1,300",
                // VNDirect, SSI, TCBS and FireAnt
                "code,date,time,floor,basicPrice,close,adOpen,adClose,nmVolume,adChange~AAA,2024-03-15,15:10:03,HOSE,1,23,1,11.5,1.2E7,1~AAA,2024-03-14,15:10:03,HOSE,1,20,1,10,1.1E7,1",
                "TradingDate,PriceChange,RefPrice,ClosePrice,ClosePriceAdjusted,TotalMatchVol,Symbol~15/03/2024,1,2,23,11.5,5,AAA~14/03/2024,1,2,20,10,5,AAA",
                ",open,high,low,close,volume,tradingDate~0,1,2,3,10,5,2024-03-14T00:00:00.000Z~1,1,2,3,11.5,5,2024-03-15T00:00:00.000Z",
                "date,symbol,priceHigh,priceLow,priceAverage,priceClose,priceBasic,totalVolume~2024-03-15T00:00:00,AAA,1,2,3,11.5,4,5~2024-03-14T00:00:00,AAA,1,2,3,10,4,5",
                // Vietstock, with titles and a header of two rows; Simplize; CafeF's own export
                "THỐNG KÊ GIÁ~Từ ngày;01/03/2024;Đến ngày;15/03/2024~~STT;Ngày;Mã;Tham chiếu;Đóng cửa;Đóng cửa ĐC;Thay đổi;;GD khớp lệnh~;;;;;;+/-;%;KL;GT~1;15/03/2024;AAA;2;23;11,5;1;1;5;6~2;14/03/2024;AAA;2;20;10;1;1;5;6~Nguồn: một trang web",
                "Lịch sử giá~Mã cổ phiếu:,AAA~~NGÀY,GIÁ MỞ CỬA,GIÁ CAO NHẤT,GIÁ ĐÓNG CỬA,THAY ĐỔI GIÁ,% THAY ĐỔI,KHỐI LƯỢNG~15/03/2024,1,2,11.5,1,1%,5~14/03/2024,1,2,10,1,1%,5",
                "Ngay,GiaDieuChinh,GiaDongCua,ThayDoi,KhoiLuongKhopLenh~15/03/2024,11.5,23,1(2 %),5~14/03/2024,10,20,1(2 %),5",
                "Ngày→Giá (nghìn VNĐ)→→Thay đổi~→Đóng cửa→Điều chỉnh~15/03/2024→23→11.5→1~14/03/2024→20→10→1",
                // After a spreadsheet or a script has been at it
                "Ngày,L?n cu?i,M?,Cao,Th?p~15/03/2024,11.5,1,2,3~14/03/2024,10,1,2,3",
                "Date,Previous Close,Close,Close MA20,RSI,fetched~2024-03-14,1,10,2,3,2024-05-01~2024-03-15,1,11.5,2,3,2024-05-01",
                "Date,Close~45365,10~45366,11.5",
                "Ngày;Đ.cửa;M.cửa;KL~14/03/2024;10;1;5~15/03/2024;11,5;1;5",
                "14/03/2024→10~15/03/2024→11,5",
                "Date,Close~2024-03-15,11.5~2024-03-14,10~Date,Close~2024-03-15,11.5"
            })
    void findsTheCloseInAnyLayout(String rows) {
        PriceFile file = read(rows);
        assertThat(shown(file.prices())).isEqualTo("AAA 14=10 15=11.5");
        assertThat(file.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ngày,STT,BBB,CCC~14/03/2024,1,10,20~15/03/2024,2,11,21",
                "Mã CK,Ngày,Giá~BBB,14/03/2024,10~CCC,14/03/2024,20~bbb,15/03/2024,11~CCC,15/03/2024,21",
                "Ticker,Date,Close~BBB,14/03/2024,10~,15/03/2024,11~CCC,14/03/2024,20~,15/03/2024,21",
                "Price,Close,Close,Open,Open~Ticker,BBB,CCC,BBB,CCC~Date,,,,~2024-03-14,10,20,1,2~2024-03-15,11,21,1,2",
                "Ticker,BBB,BBB,CCC,CCC~Price,Open,Close,Open,Close~Date,,,,~2024-03-14,1,10,2,20~2024-03-15,1,11,2,21",
                ",Adj Close,,Close,~,BBB,CCC,BBB,CCC~Date,,,,~2024-03-14,10,20,1,2~2024-03-15,11,21,1,2",
                "Index,BBB.Open,BBB.Close,BBB.Adjusted,CCC.Close~2024-03-14,1,2,10,20~2024-03-15,1,2,11,21",
                "date,close_bbb,close_ccc,volume_bbb~2024-03-14,10,20,1~2024-03-15,11,21,1",
                "Ngày,Giá BBB,Giá CCC,Suất sinh lợi BBB~14/03/2024,10,20,~15/03/2024,11,21,0.1",
                "BBB,,,CCC,~Date,Close,,Date,Close~14/03/2024,10,,15/03/2024,21~15/03/2024,11,,14/03/2024,20"
            })
    void findsSeveralSharesInRowsOrInColumns(String rows) {
        assertThat(shown(read(rows).prices())).isEqualTo("BBB 14=10 15=11; CCC 14=20 15=21");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,Close,Adj Close~2024-03-14,20,10~2024-03-15,23,--  | AAA 14=20 15=23 | has gaps, the first in row 3
            Date,Close~2024-03-14,10~2024-03-15,#REF!~2024-03-18,12 | AAA 14=10 18=12 | Row 3 was left out: "#REF!"
            Date,Close~2024-03-14,10~2024-03-15,0~2024-03-18,12     | AAA 14=10 18=12 | Row 3 was left out: "0"
            Date,Close~2024-03-14,10~2024-03-15,null~2024-03-18,12  | AAA 14=10 18=12 | Row 3 was left out: it has no price
            Date,Close~2024-03-14,10~2024-02-30,11~2024-03-18,12    | AAA 14=10 18=12 | Row 3 was left out: "2024-02-30"
            Date,Close~2024-03-14,10~2024-03-14,11~2024-03-18,12    | AAA 14=11 18=12 | in rows 2 and 3
            """)
    void saysWhatItLeftOutOrAssumed(String rows, String prices, String note) {
        PriceFile file = read(rows);
        assertThat(shown(file.prices())).isEqualTo(prices);
        assertThat(file.notes())
                .singleElement()
                .satisfies(only -> assertThat(only.in(Lang.EN)).contains(note));
    }

    @Test
    void aPriceThatCrossesAThousandShowsWhatTheDotMeans() {
        assertThat(shown(read("Ngày;Giá~14/03/2024;995~15/03/2024;1.005").prices()))
                .isEqualTo("AAA 14=995 15=1,005");
    }

    @Test
    void aDayWithNoVolumeIsKeptAndMarked() {
        assertThat(shown(read("Date,Close,Vol.~2024-03-14,10,1.5K~2024-03-15,10,0")
                        .prices()))
                .isEqualTo("AAA 14=10 15=10!");
    }

    @Test
    void whatCannotBeToldIsLeftToTheUser() {
        PriceFile unheaded = read("02/04/2024,1,10~03/04/2024,2,11");
        assertThat(unheaded.problem().orElseThrow().key()).isEqualTo("prices.no-price-column");
        Columns third = new Columns(null, null, List.of(2), null, null, false);
        assertThat(unheaded.readBy(third).problem().orElseThrow().key()).isEqualTo("tabular.date-order");
        assertThat(shown(unheaded.readBy(third.withOrder(Order.DAY_FIRST)).prices()))
                .isEqualTo("AAA 2=10 3=11");
    }

    @Test
    void refusesTablesThatAreNotDailyPrices() {
        assertRefused("tabular.in-file", () -> read("Name,Mark~A,7~B,8"));
        assertThat(read("Date,Close~" + "2024-03-14 09:15,10~2024-03-14 09:30,11~".repeat(5))
                        .problem()
                        .orElseThrow()
                        .key())
                .isEqualTo("prices.many-prices-a-day");
        assertThat(read("Date,AAA~2024-03-14,0.01~2024-03-15,-0.02").prices()).isEmpty();
        String crowd = IntStream.rangeClosed(0, PriceFile.MAX_TICKERS)
                .mapToObj(n -> "T" + n + ",2024-03-14,1~")
                .collect(Collectors.joining());
        assertThat(read("Ticker,Date,Close~" + crowd).problem().orElseThrow().key())
                .isEqualTo("prices.too-many-tickers");
    }

    @Test
    void aWorkbookMayHaveASheetForEachSeries() {
        Sheets sheets = new Sheets(Lang.VI);
        sheets.sheet(Text.of("Ghi chú")).cells("Simulated");
        for (String name : List.of("HT1", "HNX-Index", "VN-Index")) {
            Sheets.Sheet sheet = sheets.sheet(Text.of(name));
            sheet.cells("Ngày", "Đóng cửa");
            sheet.cells(LocalDate.of(2024, 3, 14), 10);
        }
        Market market = Market.of(PriceFile.read("data.xlsx", sheets.bytes()));
        assertThat(market.tickers()).containsExactly("HT1", "HNX-Index", "VNINDEX");
        assertThat(market.index().orElseThrow().ticker()).isEqualTo("VNINDEX");
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of(
                        "Date",
                        "Close",
                        "Adj Close",
                        "Ticker",
                        "Volume",
                        "BBB",
                        "",
                        "--",
                        "0",
                        "-1",
                        "1,5",
                        "1.500",
                        "45365",
                        "2024-03-14",
                        "2024-03-15",
                        "03/04/24",
                        "13/04/2024",
                        "?",
                        "1e999",
                        "Jan 99")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(cells -> String.join("→", cells))
                .list()
                .ofMaxSize(8)
                .map(rows -> String.join("~", rows));
    }

    @Test
    void theBankCalledBidIsNoBidPrice() {
        assertThat(shown(read("Date,VCB,BID,VNINDEX~2024-03-14,90,50,1200~2024-03-15,91,51,1210")
                        .prices()))
                .contains("BID 14=50 15=51");
        assertThat(shown(read("Date,Bid Price,Close~2024-03-14,9,10~2024-03-15,9,11")
                        .prices()))
                .isEqualTo("AAA 14=10 15=11");
    }

    @Property(tries = 500, seed = "1")
    void anyJumbleGivesSoundPricesOrAReason(@ForAll("jumbles") String rows) {
        try {
            PriceFile file = read(rows);
            assertThat(file.prices().isEmpty()).isEqualTo(file.problem().isPresent());
            for (Prices prices : file.prices()) {
                assertThat(IntStream.range(0, prices.size()).map(prices::day).toArray())
                        .isSorted()
                        .doesNotHaveDuplicates();
                assertThat(IntStream.range(0, prices.size()).mapToDouble(prices::close))
                        .allMatch(close -> close > 0 && Double.isFinite(close));
            }
        } catch (Refusal refusal) {
            assertThat(refusal.why().in(Lang.VI)).startsWith("AAA.csv: ");
        }
    }
}
