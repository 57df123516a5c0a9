package dev.exactdraw.model;

import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.grammar.Syntax;
import dev.exactdraw.model.syntax.Section;
import dev.exactdraw.model.syntax.Statement;
import dev.exactdraw.model.syntax.StatementReader;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Template;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** docs/model-format.md read literally, on fractions and long enclosures, with no fast path. */
final class PlainRun {
  private static final int BITS = 1600;

  final Map<String, BigDecimal> variables = new LinkedHashMap<>();

  /** Whether the new ticks of a raised ceiling may lie in the past, as the definition says. */
  boolean sharesOutNewTicks = true;

  private final List<Statement> statements;
  private final Map<String, Sampler> streams = new HashMap<>();
  private final Key key;
  private final Real dt;
  private long steps;
  private String assigned = "";

  PlainRun(String text, Real dt, Key key) {
    this.statements = StatementReader.read(text);
    this.dt = dt;
    this.key = key;
    run(Section.START);
  }

  void step() {
    react();
    steps++;
    run(Section.STEP);
  }

  private void run(Section section) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assignment line && line.section() == section) {
        assigned = line.names().get(0).name();
        variables.put(assigned, stored(value(line.value())));
      }
    }
  }

  private BigDecimal draw(String law, Real... numbers) {
    String text =
        Arrays.stream(numbers)
            .map(Real::toString)
            .collect(Collectors.joining(", ", law + "(", ")"));
    return streams
        .computeIfAbsent(
            assigned,
            name -> Sampler.seeded(Seed.of(1), "test", Key.tuple(key, Key.of(0), Key.of(name))))
        .drawValue(Template.parse(text).bind());
  }

  private void react() {
    List<Statement.Reaction> reactions =
        statements.stream()
            .filter(Statement.Reaction.class::isInstance)
            .map(Statement.Reaction.class::cast)
            .toList();
    assigned = "->";
    BigDecimal ceiling = BigDecimal.ZERO;
    BigDecimal ticks = BigDecimal.ZERO;
    BigDecimal passed = BigDecimal.ZERO;
    while (true) {
      List<BigDecimal> rates = reactions.stream().map(this::rate).toList();
      BigDecimal total = rates.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      if (total.signum() == 0) {
        return;
      }
      if (total.compareTo(ceiling) > 0) {
        BigDecimal higher = powerOfTwoFrom(total.multiply(BigDecimal.valueOf(8)));
        BigDecimal more = draw("poisson", Real.of(higher.subtract(ceiling)).multiply(dt));
        if (passed.signum() > 0 && more.signum() > 0 && sharesOutNewTicks) {
          Real ahead = Real.of(ticks.subtract(passed).add(BigDecimal.ONE));
          passed = passed.add(draw("beta_binomial", Real.of(more), Real.of(passed), ahead));
        }
        ticks = ticks.add(more);
        ceiling = higher;
      }
      passed =
          passed
              .add(BigDecimal.ONE)
              .add(draw("geometric", Real.of(total).divide(Real.of(ceiling))));
      if (passed.compareTo(ticks) > 0) {
        return;
      }
      Statement.Reaction event =
          reactions.get(
              draw("categorical", rates.stream().map(Real::of).toArray(Real[]::new))
                  .intValueExact());
      change(variables, event.taken(), -1);
      change(variables, event.added(), 1);
    }
  }

  private static BigDecimal powerOfTwoFrom(BigDecimal least) {
    BigDecimal two = BigDecimal.valueOf(2);
    BigDecimal power = BigDecimal.ONE;
    while (power.compareTo(least) >= 0) {
      power = power.divide(two);
    }
    while (power.compareTo(least) < 0) {
      power = power.multiply(two);
    }
    return power;
  }

  private static void change(
      Map<String, BigDecimal> counts, List<Statement.Term> terms, long sign) {
    terms.forEach(
        term ->
            counts.merge(
                term.name().name(), BigDecimal.valueOf(sign * term.count()), BigDecimal::add));
  }

  private BigDecimal rate(Statement.Reaction reaction) {
    Map<String, BigDecimal> left = new HashMap<>(variables);
    change(left, reaction.taken(), -1);
    if (reaction.taken().stream().anyMatch(term -> left.get(term.name().name()).signum() < 0)) {
      return BigDecimal.ZERO;
    }
    BigDecimal rate = stored(value(reaction.rate()));
    if (rate.signum() < 0) {
      throw new IllegalArgumentException("a negative rate");
    }
    return rate;
  }

  static BigDecimal stored(Real number) {
    return rounded(
        number,
        close -> {
          int places = 18 - (close.precision() - close.scale());
          return close.setScale(Math.max(0, Math.min(400, places)), RoundingMode.HALF_UP);
        });
  }

  /** 2,000 digits put a short fraction on the right side of every tie. */
  private static BigDecimal rounded(Real number, UnaryOperator<BigDecimal> rounding) {
    BigFraction exact = number.rational();
    if (exact != null) {
      return rounding.apply(quotient(exact.getNumerator(), exact.getDenominator()));
    }
    Ball ball = number.enclose(BITS);
    BigInteger unit = BigInteger.ONE.shiftLeft(BITS);
    BigDecimal low = rounding.apply(quotient(ball.floor(BITS), unit));
    if (low.compareTo(rounding.apply(quotient(ball.ceiling(BITS), unit))) != 0) {
      throw new IllegalArgumentException("undecided");
    }
    return low;
  }

  private static BigDecimal quotient(BigInteger over, BigInteger under) {
    BigDecimal close = new BigDecimal(over).divide(new BigDecimal(under), 2000, RoundingMode.DOWN);
    return close.signum() == 0 || under.bitLength() > 1 ? close : new BigDecimal(over);
  }

  private static Real whole(Real number, RoundingMode mode) {
    return Real.of(rounded(number, close -> close.setScale(0, mode)));
  }

  private static Real truth(boolean holds) {
    return Real.of(holds ? 1 : 0);
  }

  private static int sign(Real number) {
    return number.rational() != null ? number.rational().getNumerator().signum() : number.signum();
  }

  private Real value(Syntax syntax) {
    if (syntax instanceof Syntax.Known known) {
      return known.value();
    }
    if (syntax instanceof Syntax.Name name) {
      return switch (name.name()) {
        case "dt" -> dt;
        case "time" -> dt.multiply(Real.of(steps));
        default -> Real.of(variables.get(name.name()));
      };
    }
    Syntax.Call call = (Syntax.Call) syntax;
    List<Syntax> rest = call.arguments().subList(1, call.arguments().size());
    Real a = value(call.arguments().get(0));
    return switch (call.name()) {
      case "if" -> value(rest.get(sign(a) != 0 ? 0 : 1));
      case "and" -> truth(sign(a) != 0 && sign(value(rest.get(0))) != 0);
      case "or" -> truth(sign(a) != 0 || sign(value(rest.get(0))) != 0);
      case "sum" ->
          Real.of(
              IntStream.range(0, a.toInteger().orElseThrow().intValueExact())
                  .mapToObj(i -> stored(value(rest.get(0))))
                  .reduce(BigDecimal.ZERO, BigDecimal::add));
      default -> rest.isEmpty() ? ofOne(call.name(), a) : ofTwo(call.name(), a, value(rest.get(0)));
    };
  }

  private Real ofOne(String name, Real a) {
    return switch (name) {
      case "-" -> a.negate();
      case "not" -> truth(sign(a) == 0);
      case "exp" -> a.exp();
      case "log" -> a.log();
      case "sqrt" -> a.sqrt();
      case "abs" -> sign(a) < 0 ? a.negate() : a;
      case "floor" -> whole(a, RoundingMode.FLOOR);
      case "ceil" -> whole(a, RoundingMode.CEILING);
      case "round" -> whole(a, RoundingMode.HALF_UP);
      default -> Real.of(draw(name, a));
    };
  }

  private Real ofTwo(String name, Real a, Real b) {
    return switch (name) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.multiply(b);
      case "/" -> a.divide(b);
      case "^" -> a.pow(b);
      case "min" -> sign(a.subtract(b)) <= 0 ? a : b;
      case "max" -> sign(a.subtract(b)) >= 0 ? a : b;
      case "mod" -> a.subtract(b.multiply(whole(a.divide(b), RoundingMode.FLOOR)));
      case "round" -> b.multiply(whole(a.divide(b), RoundingMode.HALF_UP));
      case "<" -> truth(sign(a.subtract(b)) < 0);
      case "<=" -> truth(sign(a.subtract(b)) <= 0);
      case ">" -> truth(sign(a.subtract(b)) > 0);
      case ">=" -> truth(sign(a.subtract(b)) >= 0);
      case "==" -> truth(sign(a.subtract(b)) == 0);
      case "!=" -> truth(sign(a.subtract(b)) != 0);
      default -> Real.of(draw(name, a, b));
    };
  }
}
