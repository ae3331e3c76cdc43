package org.betawall.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says why a file could not be read or written. The JDK's own messages often give only the path. */
public final class FileFaults {
    private FileFaults() {}

    public static String reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied, or the file is open in another program";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file has that name";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? fault.toString() : reason;
    }
}
