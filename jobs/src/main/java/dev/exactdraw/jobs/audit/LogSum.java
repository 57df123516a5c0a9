package dev.exactdraw.jobs.audit;

/** A sum of logarithms that may be huge and cancel, with bounds on its true value. */
final class LogSum {
  /**
   * A term takes fewer than ten operations, each within one ulp (2^-52 of it) as {@link Math}
   * promises. This share of 1 + |term| is 45 ulps.
   */
  private static final double ROUNDING = 1e-14;

  /** So many factors are taken one by one, which leaves Stirling's series off by under 3e-10. */
  private static final int FIRST_FACTORS = 8;

  private double sum;
  private double error;

  /** Adds ln(a·(a + 1)···(a + count − 1) / a^count), times a sign. */
  LogSum addRising(int sign, double a, long count) {
    for (int j = 1; j < Math.min(count, FIRST_FACTORS); j++) {
      add(sign * Math.log1p(j / a));
    }
    if (count > FIRST_FACTORS) {
      addLogGamma(sign, a + (double) count);
      addLogGamma(-sign, a + FIRST_FACTORS);
      add(-sign * (double) (count - FIRST_FACTORS) * Math.log(a));
    }
    return this;
  }

  /** Adds ln C(n, k), times a sign. */
  LogSum addChoose(int sign, long n, long k) {
    double least = (double) (n - k + 1);
    add(sign * (double) k * Math.log(least));
    return addRising(sign, least, k).addRising(-sign, 1, k);
  }

  double low() {
    return sum - error;
  }

  double high() {
    return sum + error;
  }

  /**
   * Adds ln Γ(x) − ln √(2π), whose constant cancels in pairs. For x above 0, Stirling's series is
   * off by less than the first term that is left out.
   */
  private void addLogGamma(int sign, double x) {
    double square = x * x;
    add(sign * (x - 0.5) * Math.log(x));
    add(-sign * x);
    add(sign * (1.0 / 12 - (1.0 / 360 - 1 / (1260 * square)) / square) / x);
    error += 1 / (1680 * x * square * square * square);
  }

  private void add(double term) {
    sum += term;
    error += ROUNDING * (1 + Math.abs(term)) + Math.ulp(sum);
  }
}
