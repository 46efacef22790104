package dev.xsdk.benchmarks;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks whose names match a pattern, and prints their results and targets. */
public final class Report {
  private static final List<Class<? extends Interleaved>> BENCHMARKS =
      List.of(
          DecodeBenchmark.class,
          ArchiveBenchmark.class,
          LoopbackBenchmark.class,
          BudgetBenchmark.class,
          TextBenchmark.class);

  private static final int WARM_UP_ROUNDS = 30;
  private static final int MEASURED_ROUNDS = 20;
  private static final TimeValue TURN = TimeValue.milliseconds(100);

  private Report() {}

  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Pattern only = Pattern.compile(args.length == 0 ? "." : args[0], Pattern.CASE_INSENSITIVE);
    System.out.printf(
        "Pages: %s. Java %s, %d cores.%n%n%s",
        Pages.areRecorded() ? "recorded" : "made up",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Figures.HEADER);
    StringBuilder allocations = new StringBuilder();
    for (Method benchmark : benchmarks()) {
      if (only.matcher(nameOf(benchmark)).find()) {
        run(benchmark, allocations);
      }
    }
    if (only.matcher("cold").find()) {
      ColdStart.report();
    }
    if (only.matcher("chat").find()) {
      new ChatRates().report();
    }
    System.out.println(allocations);
    if (only.matcher("stores").find()) {
      StoreCosts.main(new String[0]);
    }
    if (only.matcher("command").find()) {
      CommandRates.main(new String[0]);
    }
  }

  private static List<Method> benchmarks() {
    return BENCHMARKS.stream()
        .flatMap(type -> Stream.of(type.getMethods()).sorted(Comparator.comparing(Method::getName)))
        .filter(method -> method.isAnnotationPresent(Compares.class))
        .toList();
  }

  private static String nameOf(Method benchmark) {
    return benchmark.getDeclaringClass().getSimpleName() + "." + benchmark.getName();
  }

  private static void run(Method benchmark, StringBuilder allocations) throws RunnerException {
    Compares compares = Objects.requireNonNull(benchmark.getAnnotation(Compares.class));
    int sides = compares.with().length + 1;
    var options =
        new OptionsBuilder()
            .include(Pattern.quote(nameOf(benchmark)) + "$")
            .param("sides", Integer.toString(sides))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .syncIterations(false)
            .forks(Integer.getInteger("forks", 2))
            .warmupIterations(WARM_UP_ROUNDS * sides)
            .warmupTime(TURN)
            .measurementIterations(MEASURED_ROUNDS * sides)
            .measurementTime(TURN)
            .jvmArgsAppend("-Xms1g", "-Xmx1g")
            .build();
    List<IterationResult> turns =
        new Runner(options)
            .runSingle().getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .toList();

    double[][] rates = bySide(turns, sides, turn -> turn.getPrimaryResult().getScore());
    for (int side = 1; side < sides; side++) {
      Compares.Side other = compares.with()[side - 1];
      String unit = compares.unit() + "/s";
      System.out.print(
          Figures.row(compares.work(), rates[0], other.name(), rates[side], unit, other.target()));
    }
    if (benchmark.getDeclaringClass() == DecodeBenchmark.class) {
      double[][] bytes = bySide(turns, sides, Report::allocated);
      for (int side = 0; side < sides; side++) {
        String name = side == 0 ? "x-sdk" : compares.with()[side - 1].name();
        double megabytes = Figures.median(bytes[side]) / 1e6;
        allocations.append(
            String.format(
                Locale.ROOT, "%n%s: %s allocates %.2f MB", compares.work(), name, megabytes));
      }
      allocations.append(System.lineSeparator());
    }
  }

  private static double allocated(IterationResult turn) {
    return Objects.requireNonNull(turn.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }

  private static double[][] bySide(
      List<IterationResult> turns, int sides, ToDoubleFunction<IterationResult> sample) {
    return IntStream.range(0, sides)
        .mapToObj(
            side ->
                IntStream.iterate(side, i -> i < turns.size(), i -> i + sides)
                    .mapToDouble(i -> sample.applyAsDouble(turns.get(i)))
                    .toArray())
        .toArray(double[][]::new);
  }
}
