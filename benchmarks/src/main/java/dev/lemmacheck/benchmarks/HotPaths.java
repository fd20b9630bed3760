package dev.lemmacheck.benchmarks;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The steps that every case of {@code bounded} goes through, each over the same generated inputs in turn. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
public class HotPaths {
    private static final int SIZE = 27;
    private static final int INPUTS = 4_096;

    private record Opening(Type.Forall forall, Type argument) {}

    private final Calculus calculus = Catalog.builtIn().find("bounded").orElseThrow();
    private final Cases cases = calculus.judgments().get();
    private final Algorithm algorithm = calculus.algorithm().orElseThrow();
    private final Specification specification = calculus.specification().orElseThrow();
    private final JudgmentReader reader = new JudgmentReader(calculus.language());
    private final List<Case> judgments = inputs(dice -> cases.draw(dice, SIZE).subject());
    private final List<List<String>> texts =
            judgments.stream().map(Printer::ascii).toList();
    private final List<Opening> openings = inputs(dice -> {
        Maker maker = new Maker(BoundedCases.profile(), dice);
        return new Opening(maker.quantified(Worklist.EMPTY, SIZE), maker.monotype(Worklist.EMPTY, 3));
    });
    private int turn;

    private static <T> List<T> inputs(Function<Dice, T> make) {
        return IntStream.range(0, INPUTS).mapToObj(HotPaths::dice).map(make).toList();
    }

    private static Dice dice(int index) {
        return new Dice(Dice.mix(1, index), index);
    }

    private int next() {
        turn = (turn + 1) % INPUTS;
        return turn;
    }

    @Benchmark
    public Drawn generate() {
        return cases.draw(dice(next()), SIZE);
    }

    @Benchmark
    public Optional<Case> edit() {
        int index = next();
        return cases.edit(judgments.get(index), dice(~index));
    }

    @Benchmark
    public Run run() {
        return algorithm.run(judgments.get(next()).first());
    }

    @Benchmark
    public Answer judge() {
        return specification.judge(judgments.get(next()).first(), Witness.NONE);
    }

    @Benchmark
    public Type substitute() {
        Opening opening = openings.get(next());
        return opening.forall().open(opening.argument());
    }

    @Benchmark
    public Case read() {
        return reader.readCase(texts.get(next()));
    }
}
