package dev.lemmacheck.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.apiguardian.api.API;

/** The version that Maven wrote into the jar. */
@API(status = API.Status.INTERNAL)
public final class Version {
    private static final String RESOURCE = "/META-INF/maven/dev.lemmacheck/lemmacheck-cli/pom.properties";

    private Version() {}

    public static String line() {
        Properties build = new Properties();
        try (InputStream in = Version.class.getResourceAsStream(RESOURCE)) {
            if (in != null) {
                build.load(in);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return "lemmacheck " + build.getProperty("version", "(not packaged)");
    }
}
