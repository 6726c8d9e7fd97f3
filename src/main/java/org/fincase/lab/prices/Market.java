package org.fincase.lab.prices;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The series of several files taken together, each under a name of its own. */
public record Market(List<Prices> series) {
    public static Market of(List<PriceFile> files) {
        List<Prices> series = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (PriceFile file : files) {
            for (Prices prices : file.prices()) {
                Prices own = prices;
                for (int nth = 2; !names.add(own.ticker()); nth++) {
                    own = prices.copy(nth);
                }
                series.add(own);
            }
        }
        return new Market(List.copyOf(series));
    }

    public List<String> tickers() {
        return series.stream().map(Prices::ticker).toList();
    }

    public Optional<Prices> find(String ticker) {
        return series.stream().filter(prices -> prices.ticker().equals(ticker)).findFirst();
    }

    /** VN-Index; failing that, the first series that is named like an index. */
    public Optional<Prices> index() {
        return series.stream()
                .filter(Prices::isVnIndex)
                .findFirst()
                .or(() -> series.stream()
                        .filter(prices -> Tickers.isIndex(prices.ticker()))
                        .findFirst());
    }
}
