package dev.lemmacheck.corpus;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A file could not be read or written. The message is for the user: it names the file, and says where and why. */
@API(status = API.Status.INTERNAL)
public final class StorageException extends RuntimeException {
    private final String reason;

    public StorageException(String file, String reason) {
        this(file, reason, null);
    }

    StorageException(String file, String reason, @Nullable Throwable cause) {
        super(file + ": " + reason, cause);
        this.reason = reason;
    }

    /** Words a failure of the file system, as in {@code a.json: cannot read: no such file or folder}. */
    public static StorageException of(String file, String action, IOException cause) {
        return new StorageException(file, "cannot " + action + ": " + why(cause), cause);
    }

    /** The message without the file's name. */
    public String reason() {
        return reason;
    }

    private static String why(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
            return ((FileSystemException) cause).getFile() + " is not a folder";
        }
        String said = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        if (said == null) {
            return "an input or output error";
        }
        return said.contains("No space left") || said.contains("not enough space")
                ? "the disk is full"
                : StringUtils.uncapitalize(said);
    }
}
