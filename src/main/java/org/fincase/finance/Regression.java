package org.fincase.finance;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The least-squares line of y on x. A figure that the data cannot give is NaN: all of them if x never varies, the
 * errors with fewer than three points, and R² if y never varies.
 *
 * @param standardError of the residuals, as Excel's STEYX
 */
public record Regression(
        int n,
        double slope,
        double intercept,
        double slopeError,
        double interceptError,
        double standardError,
        double rSquared) {

    public record Interval(double low, double high) {}

    /** One y for each x. */
    public static Regression of(double[] x, double[] y) {
        SimpleRegression fit = new SimpleRegression();
        for (int i = 0; i < x.length; i++) {
            fit.addData(x[i], y[i]);
        }
        return new Regression(
                x.length,
                fit.getSlope(),
                fit.getIntercept(),
                fit.getSlopeStdErr(),
                fit.getInterceptStdErr(),
                Math.sqrt(fit.getMeanSquareError()),
                fit.getRSquare());
    }

    /** The t that is exceeded, on either side, with this probability. */
    public static double criticalT(double probability, double degreesOfFreedom) {
        return Math.abs(new TDistribution(null, degreesOfFreedom, 1e-13).inverseCumulativeProbability(probability / 2));
    }

    public double adjustedRSquared() {
        return n < 3 ? Double.NaN : 1 - (1 - rSquared) * (n - 1) / (n - 2);
    }

    public double predict(double x) {
        return intercept + slope * x;
    }

    /** The two-sided interval at a confidence such as 0.95. */
    public Interval slopeInterval(double confidence) {
        double half = n < 3 ? Double.NaN : slopeError * criticalT(1 - confidence, n - 2);
        return new Interval(slope - half, slope + half);
    }
}
