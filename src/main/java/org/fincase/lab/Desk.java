package org.fincase.lab;

import java.util.EnumMap;
import java.util.Map;
import org.fincase.lab.form.Entries;

/**
 * One user's work in the labs, which lasts as long as their visit. It is small: their price files are on the
 * {@link PriceShelf}. One request at a time may use it.
 */
public final class Desk {
    private final Map<Lab, Entries> entries = new EnumMap<>(Lab.class);
    private boolean ownPrices;

    public Entries entries(Lab lab) {
        return entries.computeIfAbsent(lab, unused -> new Entries());
    }

    /** False while the beta lab shows its sample. */
    public boolean hasOwnPrices() {
        return ownPrices;
    }

    void setOwnPrices(boolean own) {
        ownPrices = own;
    }
}
