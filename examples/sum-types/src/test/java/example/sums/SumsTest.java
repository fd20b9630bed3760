package example.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lemmacheck.api.Checked;
import dev.lemmacheck.api.Decision;
import dev.lemmacheck.api.Lemmacheck;
import dev.lemmacheck.api.Suite;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumsTest {
    @TestFactory
    Stream<DynamicTest> theTheoremsHoldWithSums() {
        return Suite.of(SumsPlugin.SUMS).exercising(300).properties();
    }

    /** The theorems say only that the two sides agree. These say that they agree on what was meant. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ACCEPT; |- Inl 1 <= Sum Int Bool
            REJECT; |- Inr 1 <= Sum Int Bool
            REJECT; |- Inl 1 =>
            ACCEPT; |- forall a. a <: Sum Int Bool
            ACCEPT; id : forall a. a -> a |- id (Inl 1) <= Sum Int Bool
            ACCEPT; |- \\x. Case x (\\y. y) (\\z. (z : Int)) =>
            REJECT; x : Sum Int Bool |- Case x (\\y. y) (\\z. z) <= Int
            """)
    void decidesTheNewForms(Decision expected, String judgment) {
        Checked checked = Lemmacheck.of(SumsPlugin.SUMS).check(judgment);
        assertEquals(expected, checked.decision());
    }
}
