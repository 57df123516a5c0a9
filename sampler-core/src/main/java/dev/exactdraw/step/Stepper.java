package dev.exactdraw.step;

import dev.exactdraw.bits.BitSource;
import dev.exactdraw.bits.BitsExhaustedException;
import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.CdfTable;
import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.distribution.Pieces;
import dev.exactdraw.distribution.QuantileSearch;
import dev.exactdraw.distribution.Ranks;
import dev.exactdraw.distribution.RoughLaw;
import dev.exactdraw.distribution.Tables;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Int128;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.PrecisionLimitException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Makes a stream's draws, each by the cheapest {@link Tier} that can prove it. */
public final class Stepper {
  private static final long MOST_STEPS = 1L << 44;
  private static final int LOOKAHEAD = 64;

  /** Times 1/Δ, the accuracy at which a tier settles all but about one draw in 200. */
  private static final double FIRST_ACCURACY = 0x1p-13;

  private static final double SECOND_ACCURACY = 0x1p-33;

  /** A ball costs about so many draws on double-doubles, so rarer ones are not worth a piece. */
  private static final int DRAWS_PER_BALL = 32;

  private final BitSource fresh;
  private final long stepLimit;
  private final Bracket bracket = new Bracket();
  private final Cell cell = new Cell();
  private final WordStep words = new WordStep();
  private final Int128 register = new Int128();
  private long tableDraws;
  private long doubleDoubleDraws;
  private long pastDoubleDoubles;
  private long ballDraws;
  private long literalDraws;
  private @Nullable BigInteger oversized;
  private int lookedAt;

  /** The law whose ranks are being drawn, until the literal search takes it over. */
  private @Nullable Distribution ranked;

  // The next u is about this u's place within its value's mass. Guessing from that lets a draw
  // start before the last one's recycling has finished. It is a hint, for the state with this Z.
  private long forecast;
  private long forecastZ = -1;

  public Stepper(BitSource fresh, long stepLimit) {
    this.fresh = fresh;
    this.stepLimit = stepLimit;
  }

  /** Where t stops growing: the least t with ε·t ≥ 1/10, and at most 2^44. */
  public static long stepLimit(BigDecimal epsilon) {
    if (epsilon.signum() < 0 || epsilon.compareTo(BigDecimal.ONE) > 0) {
      throw new IllegalArgumentException(
          "epsilon must be from 0 to 1, but is " + Excerpt.of(epsilon));
    }
    BigDecimal tenfold = epsilon.scaleByPowerOfTen(1);
    return tenfold.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(BigDecimal.ONE) <= 0
        ? MOST_STEPS
        : BigDecimal.ONE.divide(tenfold, 0, RoundingMode.CEILING).longValueExact();
  }

  /**
   * Refuses a law on the doubles, since an ordinal is of no use to a caller that wants an integer.
   */
  public static Distribution withStep(Distribution distribution) {
    if (!distribution.hasStep()) {
      throw new IllegalArgumentException(
          Excerpt.of(distribution)
              + " gives doubles, not integers: use drawDouble, or give it a step");
    }
    return distribution;
  }

  public long stepLimit() {
    return stepLimit;
  }

  public long settledBy(Tier tier) {
    return switch (tier) {
      case TABLE -> tableDraws;
      case DOUBLE_DOUBLE -> doubleDoubleDraws;
      case BALL -> ballDraws;
      case LITERAL -> literalDraws;
    };
  }

  /** Draws x: a number of steps, or a double's ordinal. */
  public long draw(Distribution distribution, StreamPosition at) {
    long x = next(distribution, at, nextDelta(at));
    if (oversized != null) {
      oversized = null;
      throw new ArithmeticException(
          "the value drawn from "
              + Excerpt.of(distribution)
              + " does not fit a long: use drawBig. It still counts as drawn");
    }
    return x;
  }

  /**
   * Draws from a law on 0, 1, … if one rough look at it proves the value. Otherwise it returns −1
   * and has changed nothing, so that the law need only be made for {@link #draw} then.
   */
  public long tryDraw(RoughLaw law, StreamPosition at) {
    if (!fresh.request(LOOKAHEAD) || !law.locate(scaledUniform(at) * 0x1p-62, cell)) {
      return -1;
    }
    long slack = Cell.slack(cell.errorBits);
    if (!WordStep.tryNarrow(
        cell.massCode, cell.belowHigh, cell.atHigh, slack, at, fresh, nextDelta(at))) {
      return -1;
    }
    at.draws++;
    return cell.x;
  }

  public BigInteger drawBig(Distribution distribution, StreamPosition at) {
    return step(distribution, at, nextDelta(at));
  }

  /** One step at a given Δ. */
  BigInteger step(Distribution distribution, StreamPosition at, long delta) {
    return widen(next(distribution, at, delta));
  }

  private BigInteger widen(long x) {
    BigInteger big = oversized;
    oversized = null;
    return big == null ? BigInteger.valueOf(x) : big;
  }

  public BigInteger drawLiterally(Oracle oracle, StreamPosition at) {
    LiteralStep.Outcome outcome = new LiteralStep(oracle, fresh, at.z, at.m, nextDelta(at)).run();
    at.draws++;
    finish(at, outcome.z(), outcome.m(), outcome.bits());
    return outcome.x();
  }

  private long nextDelta(StreamPosition at) {
    long t = Math.min(at.draws + 1, stepLimit);
    return 5000 * t * (Long.SIZE - Long.numberOfLeadingZeros(t + 1));
  }

  /** The common case: a table has the value, and its high words prove it. */
  private long next(Distribution distribution, StreamPosition at, long delta) {
    at.draws++;
    CdfTable table = distribution.table();
    if (table != null) {
      double u = scaledUniform(at);
      // Two calls make this a branch, which the processor can run ahead of; a select would wait.
      int entry = at.z == forecastZ ? table.find(forecast) : table.find((long) u);
      if (entry != 0) {
        long below = table.high(entry - 1);
        long upTo = table.high(entry);
        if (WordStep.tryNarrow(
            table.massCode(entry), below, upTo, table.slack(), at, fresh, delta)) {
          forecast = (long) ((u - (double) below) * (0x1p62 / (double) (upTo - below)));
          forecastZ = at.z;
          tableDraws++;
          return table.value(entry);
        }
      }
    }
    Ranks ranks = distribution.ranks();
    return ranks == null
        ? lookingAhead(distribution, at, delta)
        : byRank(distribution, ranks, at, delta);
  }

  private long byRank(Distribution distribution, Ranks ranks, StreamPosition at, long delta) {
    at.draws--;
    ranked = distribution;
    try {
      long drawn = next(ranks.law(), at, delta);
      if (ranked == null) {
        return drawn;
      }
      long[] words = ranks.words();
      return words == null ? narrow(ranks.values().get((int) drawn)) : words[(int) drawn];
    } finally {
      ranked = null;
    }
  }

  private long narrow(BigInteger x) {
    oversized = x.bitLength() < Long.SIZE ? null : x;
    return x.longValue();
  }

  private boolean fromTable(Distribution distribution, StreamPosition at, long delta) {
    CdfTable table = distribution.table();
    if (table == null
        || !table.locate((long) scaledUniform(at), cell)
        || !words.tryStep(cell, at, fresh, delta)) {
      return false;
    }
    tableDraws++;
    return true;
  }

  /** Roughly 2^62 (Z + 0.B1B2…) / M. */
  private double scaledUniform(StreamPosition at) {
    return ((double) at.z + (double) (fresh.peekShort() >>> 11) * 0x1p-53)
        * (0x1p62 / (double) at.m);
  }

  /** From here on a failure is not rolled back: the next draw must not be conditioned on it. */
  private long lookingAhead(Distribution distribution, StreamPosition at, long delta) {
    lookedAt = LOOKAHEAD;
    try {
      // The bits at hand nearly always do, so a key's draw rarely costs a second block of AES.
      if (fresh.request(1) && fromTable(distribution, at, delta)) {
        return cell.x;
      }
      if (fresh.available() < LOOKAHEAD
          && fresh.request(LOOKAHEAD)
          && fromTable(distribution, at, delta)) {
        return cell.x;
      }
      Tables.countMiss(distribution);
      DoubleDoubleCdf tier = distribution.doubleDoubleCdf();
      if (locate(tier, at, FIRST_ACCURACY / (double) delta)) {
        if (words.tryStep(cell, at, fresh, delta)) {
          doubleDoubleDraws++;
          return cell.x;
        }
        if (fromPieces(distribution, at, delta, false)) {
          pastDoubleDoubles++;
          return cell.x;
        }
      }
      return withMoreDigits(distribution, at, delta);
    } catch (RuntimeException e) {
      finish(at, 0, 1, Math.max(0, Math.min(lookedAt, fresh.available())));
      throw e;
    }
  }

  private boolean fromPieces(
      Distribution distribution, StreamPosition at, long delta, boolean mayBuild) {
    if (!Pieces.refine(distribution, cell, register, mayBuild)) {
      return false;
    }
    lookedAt = 2 * LOOKAHEAD;
    fresh.request(lookedAt);
    boolean proved = words.tryStep(cell, at, fresh, delta);
    tableDraws += proved ? 1 : 0;
    return proved;
  }

  private long withMoreDigits(Distribution distribution, StreamPosition at, long delta) {
    DoubleDoubleCdf tier = distribution.doubleDoubleCdf();
    if (tier == DoubleDoubleCdf.NONE) {
      return onBigIntegers(distribution, at, delta, false);
    }
    lookedAt = 2 * LOOKAHEAD;
    fresh.request(lookedAt);
    boolean located = locate(tier, at, SECOND_ACCURACY / (double) delta);
    if (located && words.tryStep(cell, at, fresh, delta)) {
      doubleDoubleDraws++;
      return cell.x;
    }
    boolean often = ++pastDoubleDoubles * DRAWS_PER_BALL >= doubleDoubleDraws;
    return located && often && fromPieces(distribution, at, delta, true)
        ? cell.x
        : onBigIntegers(distribution, at, delta, located);
  }

  /** Fills the cell for u = (Z + 0.B1B2…) / M, in two words and with all the bits looked at. */
  private boolean locate(DoubleDoubleCdf tier, StreamPosition at, double accuracy) {
    long bits = fresh.peek();
    double z = (double) at.z;
    double m = (double) at.m;
    double fraction = (double) (bits >>> 11) * 0x1p-53;
    double sum = z + fraction;
    double rest = (fraction - (sum - z)) + (double) (bits & 2047) * 0x1p-64;
    if (lookedAt > LOOKAHEAD && fresh.available() > LOOKAHEAD) {
      rest += (double) (fresh.peekSecond() >>> 11) * 0x1p-117;
    }
    double inverse = 1 / m;
    double u = sum * inverse;
    bracket.aim(u, (Math.fma(-u, m, sum) + rest) * inverse, accuracy);
    return tier.locate(bracket) && cell.set(bracket);
  }

  private long onBigIntegers(
      Distribution distribution, StreamPosition at, long delta, boolean located) {
    Oracle oracle = new Oracle(distribution, true);
    LiteralStep.Outcome outcome = guessAndProve(oracle, at, delta, located);
    if (outcome != null) {
      ballDraws++;
    } else {
      literalDraws++;
      // The bits that the search reads depend on the values themselves, and not only on their
      // ranks.
      oracle = ranked == null ? oracle : new Oracle(ranked, true);
      ranked = null;
      LiteralStep literal = new LiteralStep(oracle, fresh, at.z, at.m, delta);
      try {
        outcome = literal.run();
      } catch (PrecisionLimitException e) {
        // This failure is part of the stream's definition, so no look-ahead may show in it.
        lookedAt = 0;
        throw e;
      } finally {
        lookedAt = Math.max(lookedAt, literal.lookedAt());
      }
    }
    finish(at, outcome.z(), outcome.m(), outcome.bits());
    return narrow(outcome.x());
  }

  private LiteralStep.@Nullable Outcome guessAndProve(
      Oracle oracle, StreamPosition at, long delta, boolean located) {
    LiteralStep shortcut = new LiteralStep(oracle, fresh, at.z, at.m, delta);
    try {
      int spareBits = Long.SIZE - Long.numberOfLeadingZeros(delta) + 12;
      // Past 2^53, the doubles of Z and M cannot tell apart values with little mass.
      double doubt = at.m >>> 53 == 0 ? 0x1p-100 : 0x1p-53;
      boolean trusted = located && bracket.mass() > 128 * (doubt + bracket.at().radius());
      BigInteger guess =
          trusted
              ? BigInteger.valueOf(cell.x)
              : new QuantileSearch(oracle, bits -> uniform(at, bits), spareBits).find();
      // A wrong guess may have no mass. No right one needs many more bits than were looked at.
      return shortcut.prove(guess, lookedAt + LOOKAHEAD);
    } catch (PrecisionLimitException | BitsExhaustedException e) {
      // The guess may be what is wrong; only the literal path can fail a draw for these.
      return null;
    } finally {
      lookedAt = Math.max(lookedAt, shortcut.lookedAt());
    }
  }

  private Ball uniform(StreamPosition at, int bits) {
    lookedAt = Math.max(lookedAt, bits);
    fresh.request(bits);
    BigInteger numerator = BigInteger.valueOf(at.z).shiftLeft(bits).add(fresh.peek(bits));
    return Ball.of(numerator, bits).divide(at.m).scaleByTwo(-bits);
  }

  private void finish(StreamPosition at, long z, long m, int bits) {
    at.z = z;
    at.m = m;
    at.bitsUsed += bits;
    fresh.skip(bits);
  }
}
