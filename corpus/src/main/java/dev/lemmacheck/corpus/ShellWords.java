package dev.lemmacheck.corpus;

import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Writes users' text into commands that they will paste into a shell. */
@API(status = API.Status.INTERNAL)
public final class ShellWords {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./:=+,@-]+");

    private ShellWords() {}

    /** A path as one word, which neither a shell nor an option parser takes for anything else. */
    public static String path(String path) {
        return word(path.startsWith("-") ? "./" + path : path);
    }

    /** Any text as one word. */
    public static String word(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
