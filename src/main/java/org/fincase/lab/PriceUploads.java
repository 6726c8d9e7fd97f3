package org.fincase.lab;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.lab.beta.ActionFields;
import org.fincase.lab.beta.BetaLab;
import org.fincase.lab.beta.FptSample;
import org.fincase.lab.form.Entries;
import org.fincase.lab.prices.Columns;
import org.fincase.lab.prices.PriceFile;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** The price files on a desk. They stay in this node's memory, and are never stored. */
@Service
public class PriceUploads {
    /** In characters. */
    public static final int MAX_PASTE = 2_000_000;

    /** Reading takes a few times a file's size in memory, so large files are read one at a time. */
    private static final int LARGE = 256 * 1024;

    private static final int PATIENCE_SECONDS = 15;
    private static final int SHARE_OF_HEAP = 5;

    private final LabDoor door;
    private final PriceShelf shelf;
    private final Semaphore turn = new Semaphore(1, true);

    PriceUploads(LabDoor door, Clock clock) {
        this.door = door;
        this.shelf = new PriceShelf(Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP, clock);
    }

    /** The sample, until the user adds a file. Empty if their files have been let go to free memory. */
    public Optional<List<PriceFile>> files(Desk desk) {
        return desk.hasOwnPrices() ? shelf.take(desk) : Optional.of(List.of(FptSample.PRICES));
    }

    /** A file takes the place of one with the same name. */
    public void upload(@Nullable Person who, Desk desk, String fileName, byte[] content) {
        door.require(who);
        add(desk, inTurn(content.length, () -> PriceFile.read(fileName, content)));
    }

    /** The name is the ticker of a table that does not name its own. */
    public void paste(@Nullable Person who, Desk desk, String name, String text, Lang lang) {
        door.require(who);
        if (text.length() > MAX_PASTE) {
            throw Refusal.of("lab.paste-too-long", MAX_PASTE);
        }
        List<String> taken = own(desk).stream().map(PriceFile::name).toList();
        String label = name.isBlank()
                ? Stream.iterate(1, count -> count + 1)
                        .map(count -> Message.of("lab.pasted", count).in(lang))
                        .filter(free -> !taken.contains(free))
                        .findFirst()
                        .orElseThrow()
                : name.strip();
        add(desk, inTurn(text.length(), () -> List.of(PriceFile.pasted(label, Tables.paste(text)))));
    }

    public void readBy(@Nullable Person who, Desk desk, String fileName, Columns columns) {
        door.require(who);
        List<PriceFile> files = own(desk).stream()
                .map(file -> file.name().equals(fileName) ? inTurn(file.weight(), () -> file.readBy(columns)) : file)
                .toList();
        shelf.put(desk, files);
    }

    public void remove(Desk desk, String fileName) {
        List<PriceFile> rest =
                own(desk).stream().filter(file -> !file.name().equals(fileName)).toList();
        shelf.put(desk, rest);
        leaveSample(desk);
    }

    void showSample(Desk desk) {
        shelf.clear(desk);
        desk.setOwnPrices(false);
    }

    @Scheduled(fixedDelay = 5, timeUnit = TimeUnit.MINUTES)
    void letGoOfIdleFiles() {
        shelf.clearIdle();
    }

    private void add(Desk desk, List<PriceFile> added) {
        List<PriceFile> files = new ArrayList<>(own(desk));
        files.removeIf(file -> added.stream().anyMatch(other -> other.name().equals(file.name())));
        files.addAll(added);
        shelf.put(desk, files);
        leaveSample(desk);
    }

    private List<PriceFile> own(Desk desk) {
        return shelf.take(desk).orElse(List.of());
    }

    /** The sample's dividends, and what was chosen for it, must not touch the user's own prices. */
    private static void leaveSample(Desk desk) {
        if (!desk.hasOwnPrices()) {
            Entries entries = desk.entries(Lab.BETA);
            entries.removeAll(ActionFields.ROWS);
            List.of(BetaLab.INDEX, BetaLab.PERIOD, BetaLab.FROM, BetaLab.TO)
                    .forEach(field -> entries.put(field, "", Lang.EN));
            desk.setOwnPrices(true);
        }
    }

    private <T> T inTurn(long size, Supplier<T> reading) {
        if (size < LARGE) {
            return reading.get();
        }
        try {
            if (!turn.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw Refusal.of("lab.busy");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Refusal.of("lab.busy");
        }
        try {
            return reading.get();
        } finally {
            turn.release();
        }
    }
}
