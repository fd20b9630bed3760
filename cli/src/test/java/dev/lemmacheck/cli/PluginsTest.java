package dev.lemmacheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.properties.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    @TempDir
    static Path folder;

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
        tool(
                "javac",
                "-proc:none",
                "-nowarn",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.resolve("classes").toString(),
                source.toString());
    }

    private static void tool(String name, String... args) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }

    private static String jarNaming(String provider) throws IOException {
        Path services = Files.createDirectories(folder.resolve("classes/META-INF/services"));
        Files.writeString(services.resolve(Plugin.class.getName()), provider);
        String jar = folder.resolve("plugin" + provider + ".jar").toString();
        tool("jar", "cf", jar, "-C", folder.resolve("classes").toString(), ".");
        return jar;
    }

    private static String refusalOf(String jar) {
        Invocation run = Invocation.of("list", "--plugin", jar);
        assertThat(run.status()).isEqualTo(2);
        return run.err();
    }

    @Test
    void aPluginsCalculusCanBeNamed() throws IOException {
        assertThat(Invocation.of("check", "--plugin", jarNaming("Mine"), "-c", "mine", "-e", "()"))
                .isEqualTo(new Invocation(0, "|- () =>\n  algorithmic  accept  with type 1\n", ""));
    }

    @Test
    void eachWayOfGettingAPluginWrongIsExplained() throws IOException {
        assertThat(refusalOf("missing.jar")).contains("plugin missing.jar: cannot read: no such file");
        assertThat(refusalOf("pom.xml")).contains("it is not a jar");
        assertThat(refusalOf(jarNaming(""))).contains("META-INF/services/dev.lemmacheck.properties.Plugin");
        assertThat(refusalOf(jarNaming("Absent"))).contains("Absent not found");
        assertThat(refusalOf(jarNaming("Mine$Taken"))).contains("there is already a calculus named");
        assertThat(refusalOf(jarNaming("Mine$Broken"))).contains("not today");
    }
}
