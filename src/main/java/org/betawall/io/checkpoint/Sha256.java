package org.betawall.io.checkpoint;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/** A SHA-256 digest of texts and numbers, in which no two sequences of them run together. */
final class Sha256 {
    private final MessageDigest digest = newDigest();

    /** Numbers wait here, since the digest takes many at once far faster than one at a time. */
    private final ByteBuffer numbers = ByteBuffer.allocate(64 * Long.BYTES);

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** The first 64 bits of the digest of some texts, in hexadecimal. */
    static String brief(Collection<String> texts) {
        Sha256 digest = new Sha256();
        texts.forEach(digest::add);
        return digest.hex().substring(0, 16);
    }

    Sha256 add(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        add((long) bytes.length);
        flush();
        digest.update(bytes);
        return this;
    }

    Sha256 add(long value) {
        if (!numbers.putLong(value).hasRemaining()) {
            flush();
        }
        return this;
    }

    Sha256 add(double value) {
        return add(Double.doubleToLongBits(value));
    }

    /** Ends the digest. */
    String hex() {
        flush();
        return HexFormat.of().formatHex(digest.digest());
    }

    private void flush() {
        digest.update(numbers.array(), 0, numbers.position());
        numbers.clear();
    }
}
