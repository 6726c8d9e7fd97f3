package org.fincase.finance;

/**
 * A buyer pays for all of a target with new shares, issued at its own market price.
 *
 * @param synergy the yearly earnings that the merger adds
 */
public record Merger(Firm buyer, Firm target, double premium, double synergy) {
    public record Firm(double shares, double eps, double pe) {
        public double price() {
            return eps * pe;
        }

        public double value() {
            return shares * price();
        }
    }

    public double offerPrice() {
        return target.price() * (1 + premium);
    }

    /** The buyer's shares given for one of the target's. */
    public double exchangeRatio() {
        return offerPrice() / buyer.price();
    }

    public double newShares() {
        return exchangeRatio() * target.shares();
    }

    /** The merged firm, if the market prices it at this P/E. */
    public Firm merged(double pe) {
        double shares = buyer.shares() + newShares();
        return new Firm(shares, earnings() / shares, pe);
    }

    /** The P/E at which the merged firm is worth just what the two were worth apart. */
    public double neutralPe() {
        return (buyer.value() + target.value()) / earnings();
    }

    private double earnings() {
        return buyer.shares() * buyer.eps() + target.shares() * target.eps() + synergy;
    }
}
