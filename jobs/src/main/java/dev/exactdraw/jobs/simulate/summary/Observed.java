package dev.exactdraw.jobs.simulate.summary;

import dev.exactdraw.jobs.simulate.runs.OutputColumn;
import dev.exactdraw.model.value.Value;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.flink.types.StringValue;

/**
 * What has been seen of one output: all about its last values, and quantiles of the earlier ones.
 */
final class Observed {
  private static final int BUCKETS_OF_A_BAND = 1024;
  private static final MathContext SHOWN = MathContext.DECIMAL64;

  private final OutputColumn column;
  private final Quantiles last;
  private final Quantiles[] earlier;
  private final Map<String, Long> texts = new TreeMap<>();
  private BigDecimal sum = BigDecimal.ZERO;
  private BigDecimal squares = BigDecimal.ZERO;
  private double greatest = Double.NEGATIVE_INFINITY;

  Observed(OutputColumn column, int mostBuckets, int earlierTimes) {
    this.column = column;
    last = new Quantiles(mostBuckets);
    earlier = new Quantiles[earlierTimes];
    Arrays.setAll(earlier, i -> new Quantiles(BUCKETS_OF_A_BAND));
  }

  OutputColumn column() {
    return column;
  }

  void addLast(Value value) {
    if (value.isText()) {
      texts.merge(value.text(), 1L, Long::sum);
      return;
    }
    BigDecimal number = value.decimal();
    sum = sum.add(number);
    squares = squares.add(number.multiply(number));
    double near = value.toDouble();
    greatest = Math.max(greatest, near);
    last.add(near);
  }

  void addEarlier(int time, Value value) {
    if (time < earlier.length) {
      earlier[time].add(value.toDouble());
    }
  }

  Quantiles last() {
    return last;
  }

  /** The quantiles at each time, the last included. */
  List<Quantiles> overTime() {
    return Stream.concat(Arrays.stream(earlier), Stream.of(last)).toList();
  }

  /** The texts and their counts, the commonest first. */
  List<Map.Entry<String, Long>> texts() {
    return texts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .toList();
  }

  double greatest() {
    return greatest;
  }

  BigDecimal mean() {
    return sum.divide(BigDecimal.valueOf(last.count()), SHOWN);
  }

  /** Of the mean, from the sample's variance. It needs two values. */
  BigDecimal standardError() {
    BigDecimal count = BigDecimal.valueOf(last.count());
    BigDecimal spread = squares.multiply(count).subtract(sum.multiply(sum));
    return spread
        .divide(count.multiply(count).multiply(count.subtract(BigDecimal.ONE)), SHOWN)
        .sqrt(SHOWN);
  }

  void write(DataOutput out) throws IOException {
    StringValue.writeString(sum.toString(), out);
    StringValue.writeString(squares.toString(), out);
    out.writeDouble(greatest);
    for (Quantiles quantiles : overTime()) {
      quantiles.write(out);
    }
    out.writeInt(texts.size());
    for (Map.Entry<String, Long> text : texts.entrySet()) {
      StringValue.writeString(text.getKey(), out);
      out.writeLong(text.getValue());
    }
  }

  void addFrom(DataInput in) throws IOException {
    sum = sum.add(new BigDecimal(StringValue.readString(in)));
    squares = squares.add(new BigDecimal(StringValue.readString(in)));
    greatest = Math.max(greatest, in.readDouble());
    for (Quantiles quantiles : overTime()) {
      quantiles.addFrom(in);
    }
    for (int left = in.readInt(); left > 0; left--) {
      texts.merge(StringValue.readString(in), in.readLong(), Long::sum);
    }
  }
}
