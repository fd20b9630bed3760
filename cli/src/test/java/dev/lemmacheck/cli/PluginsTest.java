package dev.lemmacheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    @TempDir
    static Path folder;

    private static PluginJars jars;

    @BeforeAll
    static void compile() throws IOException {
        Path source = Files.writeString(folder.resolve("Mine.java"), """
                import dev.lemmacheck.properties.*;
                import java.util.List;

                public class Mine implements Plugin {
                    public List<Calculus> calculi(Catalog builtIn) {
                        Calculus dk = builtIn.find("dk").get();
                        return List.of(Calculus.of("mine", "", dk.language(), dk.judgments())
                                .withAlgorithm(dk.algorithm().get()));
                    }

                    public static class Taken implements Plugin {
                        public List<Calculus> calculi(Catalog builtIn) {
                            return builtIn.calculi();
                        }
                    }

                    public static class Broken implements Plugin {
                        public List<Calculus> calculi(Catalog builtIn) {
                            throw new IllegalStateException("not today");
                        }
                    }
                }
                """);
        jars = PluginJars.compiled(folder, source);
    }

    private static String refusalOf(String jar) {
        Invocation run = Invocation.of("list", "--plugin", jar);
        assertThat(run.status()).isEqualTo(2);
        return run.err();
    }

    @Test
    void aPluginsCalculusCanBeNamed() throws IOException {
        assertThat(Invocation.of("check", "--plugin", jars.naming("Mine"), "-c", "mine", "-e", "()"))
                .isEqualTo(new Invocation(0, "|- () =>\n  algorithmic  accept  with type 1\n", ""));
    }

    @Test
    void eachWayOfGettingAPluginWrongIsExplained() throws IOException {
        assertThat(refusalOf("missing.jar")).contains("plugin missing.jar: cannot read: no such file");
        assertThat(refusalOf("pom.xml")).contains("it is not a jar");
        assertThat(refusalOf(jars.naming(""))).contains("META-INF/services/dev.lemmacheck.properties.Plugin");
        assertThat(refusalOf(jars.naming("Absent"))).contains("Absent not found");
        assertThat(refusalOf(jars.naming("Mine$Taken"))).contains("there is already a calculus named");
        assertThat(refusalOf(jars.naming("Mine$Broken"))).contains("not today");
    }
}
