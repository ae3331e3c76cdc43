package org.betawall.io.checkpoint;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/** A piece of work: a range of one batch's chunks under crude sampling, or a whole batch, whose range is 0 to 0. */
record Piece(int batch, long firstChunk, long endChunk) {
    static final int BYTES = Integer.BYTES + 2 * Long.BYTES;

    static Piece whole(int batch) {
        return new Piece(batch, 0, 0);
    }

    /** The piece with which a stored record starts. */
    static Piece of(byte[] record) {
        ByteBuffer bytes = ByteBuffer.wrap(record);
        return new Piece(bytes.getInt(), bytes.getLong(), bytes.getLong());
    }

    /** A record of format 2: the piece, the digest of its batch, and its result. */
    byte[] record(String digest, byte[] result) {
        byte[] stamp = HexFormat.of().parseHex(digest);
        return ByteBuffer.allocate(BYTES + stamp.length + result.length)
                .putInt(batch)
                .putLong(firstChunk)
                .putLong(endChunk)
                .put(stamp)
                .put(result)
                .array();
    }
}
