package dev.xsdk.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Turns the samples of an interleaved run into rows of a Markdown table. */
final class Figures {
  static final String HEADER =
      """
      | Work | x-sdk | Compared with | Its result | Relative speed | Middle half | Target |
      |---|---|---|---|---|---|---|
      """;

  private Figures() {}

  /**
   * One comparison. The relative speed is the median of the ratios of the samples that were taken
   * in the same round.
   *
   * @param ours x-sdk's sample of each round
   * @param theirs the other side's
   * @param unit "ms" for times, where less is faster; anything else is a rate
   */
  static String row(
      String work, double[] ours, String other, double[] theirs, String unit, double target) {
    double[] ratios =
        IntStream.range(0, ours.length)
            .mapToDouble(i -> unit.equals("ms") ? theirs[i] / ours[i] : ours[i] / theirs[i])
            .toArray();
    double ratio = median(ratios);
    return String.format(
        Locale.ROOT,
        "| %s | %,.0f %s | %s | %,.0f | %.2f | %.2f to %.2f | %s%s |%n",
        work,
        median(ours),
        unit,
        other,
        median(theirs),
        ratio,
        quantile(ratios, 0.25),
        quantile(ratios, 0.75),
        target == 0 ? "" : target,
        ratio >= target ? "" : " MISSED");
  }

  static double median(double[] samples) {
    return quantile(samples, 0.5);
  }

  private static double quantile(double[] samples, double share) {
    return Arrays.stream(samples).sorted().toArray()[(int) (share * samples.length)];
  }
}
