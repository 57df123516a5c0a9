package dev.exactdraw.jobs.epidemic;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.input.RowParser;
import dev.exactdraw.jobs.input.RowRecords;
import dev.exactdraw.jobs.input.TemplateOption;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Turns each row of the input into the days of its replicates, in order. */
record Places(
    Column population,
    TemplateOption<Real> beta,
    TemplateOption<Real> gamma,
    TemplateOption<BigInteger> infected,
    int replicates,
    int days)
    implements RowParser<PlaceDay> {
  private static final long MAX_POPULATION = 1_000_000_000_000L;

  static Real checkRate(Real rate) {
    if (rate.signum() < 0) {
      throw new IllegalArgumentException("the rate is " + rate + ", but must be at least 0");
    }
    return rate;
  }

  static BigInteger checkInfected(Real people) {
    return people
        .toInteger()
        .filter(count -> count.signum() >= 0)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the number is " + people + ", but must be whole, from 0 to the population"));
  }

  @Override
  public RowRecords<PlaceDay> parse(Row row, Key place) {
    long people = row.integer(population, 1, MAX_POPULATION);
    String betaNumbers = beta.read(row);
    String gammaNumbers = gamma.read(row);
    BigInteger first = infected.bind(infected.read(row));
    if (first.compareTo(BigInteger.valueOf(people)) > 0) {
      List<Column> columns =
          Stream.concat(Stream.of(population), infected.columns().stream()).distinct().toList();
      throw row.error(
          columns, "--infected is " + first + ", but must be from 0 to the population, " + people);
    }
    return RowRecords.of(
        replicates * (days + 1L),
        (index, position) ->
            new PlaceDay(
                place,
                (int) (index / (days + 1)),
                (int) (index % (days + 1)),
                position,
                people,
                first.longValue(),
                betaNumbers,
                gammaNumbers));
  }

  SirModel model(PlaceDay request) {
    return new SirModel(
        request.population(), beta.bind(request.betaNumbers()), gamma.bind(request.gammaNumbers()));
  }
}
