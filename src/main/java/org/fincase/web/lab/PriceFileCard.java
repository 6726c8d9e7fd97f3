package org.fincase.web.lab;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fincase.lab.prices.Columns;
import org.fincase.lab.prices.PriceFile;
import org.fincase.lab.prices.Prices;
import org.fincase.tabular.DateColumn.Order;
import org.fincase.tabular.Day;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** One price file: what was read from which columns, what was left out, and a way to choose other columns. */
final class PriceFileCard extends Div {
    private static final int MOST_NAMED = 10;

    private final PriceFile file;
    private final List<String> labels;

    PriceFileCard(PriceFile file, Consumer<Columns> readBy, Runnable remove) {
        this.file = file;
        this.labels = file.columnLabels();
        addClassName("card");
        add(new H3(file.name()));
        if (!file.prices().isEmpty()) {
            add(Box.paragraph("small", contents()), Box.paragraph("small muted", columnsTaken()));
        }
        file.problem().ifPresent(why -> add(new Notice(Notice.Tone.BAD, Say.of(why))));
        file.notes().forEach(note -> add(new Notice(Notice.Tone.WARN, Say.of(note))));
        Div actions = Box.of(
                "actions",
                Actions.quiet(Say.of("beta.columns"), () -> choose(readBy)),
                Actions.quiet(Say.of("lab.remove"), remove));
        if (file.hasSwappedDates()) {
            actions.addComponentAsFirst(Actions.button(
                    Say.of("beta.swap-back"), () -> readBy.accept(file.chosen().swappedBack())));
        }
        add(actions);
    }

    private String contents() {
        List<Prices> all = file.prices();
        return Say.of(
                "beta.contents",
                some(all.stream().map(Prices::ticker).toList()),
                all.stream().mapToInt(Prices::size).sum(),
                Day.of(all.stream().mapToInt(prices -> prices.day(0)).min().orElseThrow()),
                Day.of(all.stream()
                        .mapToInt(prices -> prices.day(prices.size() - 1))
                        .max()
                        .orElseThrow()));
    }

    private String columnsTaken() {
        Columns taken = file.taken();
        String date = label(taken.date()) + (taken.order() == null ? "" : " (" + order(taken.order()) + ")");
        return Say.of(
                "beta.taken", date, some(pricesTaken().stream().map(this::label).toList()));
    }

    private void choose(Consumer<Columns> readBy) {
        Columns taken = file.taken();
        Select<Integer> date = column("beta.columns.date", 0, taken.date());
        Select<Integer> ticker = column("beta.columns.ticker", Columns.NONE, taken.ticker());
        Select<Integer> volume = column("beta.columns.volume", Columns.NONE, taken.volume());
        MultiSelectComboBox<Integer> prices = new MultiSelectComboBox<>(
                Say.of("beta.columns.prices"),
                IntStream.range(0, labels.size()).boxed().toList());
        prices.setItemLabelGenerator(this::label);
        prices.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        prices.setValue(pricesTaken());
        Select<Order> order = new Select<>();
        order.setLabel(Say.of("beta.columns.order"));
        order.setHelperText(Say.of("beta.columns.order.hint"));
        order.setItems(Order.values());
        order.setItemLabelGenerator(PriceFileCard::order);
        order.setValue(taken.order());
        // What the user leaves alone stays automatic: one choice cannot name the dates or volumes of tables side by
        // side.
        Runnable apply = () -> readBy.accept(new Columns(
                changed(date, taken.date(), file.chosen().date()),
                changed(ticker, taken.ticker(), file.chosen().ticker()),
                prices.getValue().equals(Set.copyOf(pricesTaken()))
                        ? file.chosen().prices()
                        : prices.getValue().stream().sorted().toList(),
                changed(volume, taken.volume(), file.chosen().volume()),
                changed(order, taken.order(), file.chosen().order()),
                file.chosen().swapBack()));
        Actions.dialog(
                Say.of("beta.columns"), Say.of("beta.columns.apply"), apply, date, order, prices, ticker, volume);
    }

    private static <T> @Nullable T changed(Select<T> menu, @Nullable T shown, @Nullable T before) {
        return Objects.equals(menu.getValue(), shown) ? before : menu.getValue();
    }

    private Select<Integer> column(String labelKey, int first, @Nullable Integer value) {
        Select<Integer> menu = new Select<>();
        menu.setLabel(Say.of(labelKey));
        menu.setItems(IntStream.range(first, labels.size()).boxed().toList());
        menu.setItemLabelGenerator(this::label);
        menu.setValue(value);
        return menu;
    }

    private List<Integer> pricesTaken() {
        return Objects.requireNonNullElse(file.taken().prices(), List.of());
    }

    private String label(@Nullable Integer column) {
        return column == null || column == Columns.NONE ? Say.of("beta.columns.none") : labels.get(column);
    }

    private static String order(Order order) {
        return Say.of(
                switch (order) {
                    case DAY_FIRST -> "beta.order.day-first";
                    case MONTH_FIRST -> "beta.order.month-first";
                    case YEAR_FIRST -> "beta.order.year-first";
                });
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? "… (" + names.size() + ")" : "");
    }
}
