package dev.exactdraw.sql;

import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.keyed.KeyedSampler;
import java.util.List;
import java.util.concurrent.CancellationException;

/** {@code exact_draw} and its kin: the first draw of a key's stream. */
final class FirstDraw implements RowFunction {
  private static final int LAW = 0;
  private static final int SEED = 1;
  private static final int STREAM = 2;
  private static final int FIRST_KEY = 3;

  private final String name;
  private final ResultType type;
  private final LawReader laws;
  private final SharedBitsWatch watch;
  private final SamplerCache samplers = new SamplerCache();

  FirstDraw(String name, ResultType type, SharedBitsWatch watch) {
    this.name = name;
    this.type = type;
    this.watch = watch;
    this.laws = new LawReader(type, ResultType::scalarName);
  }

  static void check(ResultType type, List<SqlArgument> arguments) {
    if (arguments.size() <= FIRST_KEY) {
      throw new IllegalArgumentException(
          "It takes a distribution, a seed, a stream name and at least one key, but got "
              + arguments.size()
              + " of these 4 arguments.");
    }
    arguments.get(LAW).requireText("Argument 1, the distribution,");
    arguments
        .get(SEED)
        .require("Argument 2, the seed,", "an integer or bytes", SqlType.INTEGER, SqlType.BYTES);
    arguments.get(STREAM).requireText("Argument 3, the stream name,");
    for (int i = FIRST_KEY; i < arguments.size(); i++) {
      arguments.get(i).requireKey("Argument " + (i + 1) + ", a key,");
    }
    String law = arguments.get(LAW).constantText();
    if (law != null) {
      type.check(law, ResultType::scalarName);
    }
  }

  @Override
  public Object apply(Object[] arguments) {
    Key key = SqlKeys.of(arguments, FIRST_KEY);
    String text = (String) arguments[LAW];
    try {
      Distribution law = laws.read(text);
      KeyedSampler sampler = samplers.get(arguments[SEED], (String) arguments[STREAM]);
      watch.see(arguments[SEED], (String) arguments[STREAM], key, text);
      sampler.attach(sampler.start(key));
      return type.draw(sampler, law);
    } catch (CancellationException e) {
      throw e;
    } catch (IllegalArgumentException | IllegalStateException | ArithmeticException e) {
      throw Messages.failure(name + ": " + Messages.ofRow(key, text, e), e);
    }
  }
}
