package example.sums;

import dev.lemmacheck.api.Suite;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SimpleCheckerTest {
    @TestFactory
    Stream<DynamicTest> agreesWithTheSpecification() {
        return Suite.of("dk-noinfer").seed(1).cases(5_000).exercising(500).against(SimpleChecker::decide);
    }
}
