package dev.lemmacheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.properties.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds plugins as their authors would, with javac and jar. */
record PluginJars(Path folder) {
    static PluginJars compiled(Path folder, Path... sources) {
        List<String> args = new ArrayList<>(List.of(
                "-proc:none",
                "-nowarn",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.resolve("classes").toString()));
        Stream.of(sources).map(Path::toString).forEach(args::add);
        tool("javac", args.toArray(String[]::new));
        return new PluginJars(folder);
    }

    String naming(String provider) throws IOException {
        Path services = Files.createDirectories(folder.resolve("classes/META-INF/services"));
        Files.writeString(services.resolve(Plugin.class.getName()), provider);
        String jar = folder.resolve("plugin" + provider + ".jar").toString();
        tool("jar", "cf", jar, "-C", folder.resolve("classes").toString(), ".");
        return jar;
    }

    private static void tool(String name, String... args) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }
}
