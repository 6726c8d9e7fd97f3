package org.fincase.lab.beta;

import org.fincase.finance.CostOfCapital;

/** The security market line, in yearly rates. */
record Capm(double riskFree, double premium) {
    double at(double beta) {
        return CostOfCapital.capm(riskFree, beta, premium);
    }
}
