package dev.exactdraw.jobs.run;

import dev.exactdraw.jobs.cli.SeedOptions;
import dev.exactdraw.jobs.output.Delivered;
import dev.exactdraw.jobs.resume.Attempt;
import dev.exactdraw.jobs.resume.Ending;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/** A run that an earlier attempt finished. Repeating it succeeds only if its output is in place. */
record FinishedRun(Plan plan, Attempt attempt, Ending ending) {
  void requireDelivered(Delivered output, long rowCount) throws IOException {
    String hash = ending.outputHash();
    Optional<String> difference =
        hash == null ? output.differenceFrom(rowCount, ending.time()) : output.differenceFrom(hash);
    if (difference.isPresent()) {
      throw new IllegalStateException(
          "the run in "
              + plan.checkpointDir()
              + " has finished, but "
              + difference.get()
              + ". "
              + howToDrawAgain());
    }
  }

  private String howToDrawAgain() {
    SeedOptions seeds = plan.seeds();
    String again =
        "name a new --checkpoint-dir"
            + (Objects.requireNonNull(plan.output()).isFolder() ? " and an empty --output" : "");
    if (seeds.number().isPresent() && !seeds.hasSeed()) {
      again += ", and give --seed " + seeds.number().getAsLong();
    }
    if (plan.secret() && (!seeds.hasSeed() || attempt.wasBegunByFirstRelease())) {
      return "Its values cannot be drawn again; for new ones, " + again;
    }
    return "To draw the same rows again, " + again;
  }
}
