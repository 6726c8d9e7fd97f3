package org.fincase.lab.beta;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;

/** The tables that come with the lab. Their sources are in the README beside them. */
final class BundledTable {
    private BundledTable() {}

    static Table read(String name) {
        try (InputStream in = BundledTable.class.getResourceAsStream("/lab/" + name)) {
            return Tables.read(name, Objects.requireNonNull(in).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
