package example.sums;

import dev.lemmacheck.api.Suite;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SumsTest {
    @TestFactory
    Stream<DynamicTest> theTheoremsHoldWithSums() {
        return Suite.of(SumsPlugin.SUMS).exercising(300).properties();
    }
}
