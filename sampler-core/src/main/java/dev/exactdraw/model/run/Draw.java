package dev.exactdraw.model.run;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.OpenLaw;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.real.PrecisionLimitException;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.SharedDistributions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A draw from a law. It is made again only when one of its numbers has changed. */
public final class Draw implements Node {
  private final int at;
  private final int site;
  private final OpenLaw law;
  private final List<Node> operands;

  /** The operands that are not constants, and their places. */
  private final Node[] open;

  private final int[] holes;

  /** The law that a frame last drew from here. */
  @SuppressWarnings("ArrayRecordComponent") // None is compared.
  record Made(Value[] numbers, Distribution law) {}

  /** The law must know its constant operands. Each draw of a model has its own {@code site}. */
  public Draw(int at, int site, OpenLaw law, List<Node> operands) {
    this.at = at;
    this.site = site;
    this.law = law;
    this.operands = operands;
    holes =
        IntStream.range(0, operands.size())
            .filter(i -> !(operands.get(i) instanceof Node.Constant))
            .toArray();
    open = Arrays.stream(holes).mapToObj(operands::get).toArray(Node[]::new);
  }

  @Override
  public Value evaluate(Frame frame) {
    try {
      Distribution drawn = lawIn(frame);
      BigInteger x = frame.stream().drawOnGrid(drawn);
      if (!drawn.labels().isEmpty()) {
        return Value.ofText(drawn.labels().get(x.intValue()));
      }
      return drawn.hasStep() && drawn.step().compareTo(BigDecimal.ONE) == 0
          ? Value.of(x)
          : Value.of(drawn.valueOf(x));
    } catch (IllegalArgumentException | ArithmeticException | PrecisionLimitException e) {
      throw TextException.at(at, e);
    }
  }

  private Distribution lawIn(Frame frame) {
    Made last = frame.made(site);
    if (last != null && open.length == 0) {
      return last.law();
    }
    Value[] numbers = new Value[open.length];
    boolean same = true;
    for (int i = 0; i < open.length; i++) {
      numbers[i] = open[i].evaluate(frame);
      same = same && last != null && numbers[i].isSameAs(last.numbers()[i]);
    }
    if (same && last != null) {
      return last.law();
    }
    Real[] reals = new Real[operands.size()];
    for (int i = 0; i < open.length; i++) {
      reals[holes[i]] = numbers[i].real();
    }
    Distribution made = SharedDistributions.share(law.bind(reals));
    frame.keep(site, new Made(numbers, made));
    return made;
  }

  @Override
  public List<Node> operands() {
    return operands;
  }
}
