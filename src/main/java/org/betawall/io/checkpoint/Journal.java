package org.betawall.io.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.zip.CRC32;
import org.betawall.input.InputException;

/**
 * A file of records, read from the start and then added to. Each has its length and a CRC-32 in front, so one that a
 * kill or a power cut left torn is known, and it and all after it are dropped.
 */
final class Journal implements Closeable {
    private static final int FRAME = 2 * Integer.BYTES;

    private final FileChannel channel;
    private long position;

    private Journal(FileChannel channel) {
        this.channel = channel;
    }

    /** Opens or makes the file, and keeps other processes out of it. */
    static Journal open(Path file) throws IOException {
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (isHeld(channel)) {
            channel.close();
            throw new InputException("another run is writing to "
                    + file.toAbsolutePath().getParent() + "; wait for it, or give another --out");
        }
        return new Journal(channel);
    }

    private static boolean isHeld(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (IOException fileSystemHasNoLocks) {
            return false;
        }
    }

    /** The next whole record. If there is none, the position stays where it was. */
    Optional<byte[]> read() throws IOException {
        Optional<byte[]> record = readAt(position);
        record.ifPresent(bytes -> position += FRAME + bytes.length);
        return record;
    }

    /** The whole record that starts there, if one does. The position stays where it was. */
    Optional<byte[]> readAt(long start) throws IOException {
        ByteBuffer frame = fill(start, FRAME);
        if (frame.limit() < FRAME || frame.getInt(0) <= 0 || frame.getInt(0) > channel.size() - start - FRAME) {
            return Optional.empty();
        }
        return Optional.of(fill(start + FRAME, frame.getInt(0)).array())
                .filter(record -> checksum(record) == frame.getInt(Integer.BYTES));
    }

    /** Where the next record is read or written. */
    long position() {
        return position;
    }

    /** Writes a record after the last one read or written, and drops whatever followed. */
    void append(byte[] record) throws IOException {
        channel.truncate(position);
        ByteBuffer buffer = ByteBuffer.allocate(FRAME + record.length)
                .putInt(record.length)
                .putInt(checksum(record))
                .put(record)
                .flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer, position + buffer.position());
        }
        position += buffer.limit();
    }

    /** Returns once all that was written is on the disk. */
    void force() throws IOException {
        channel.force(false);
    }

    boolean isEmpty() throws IOException {
        return channel.size() == 0;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private ByteBuffer fill(long start, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        int read = 0;
        while (buffer.hasRemaining() && read >= 0) {
            read = channel.read(buffer, start + buffer.position());
        }
        return buffer.flip();
    }

    private static int checksum(byte[] record) {
        CRC32 crc = new CRC32();
        crc.update(record);
        return (int) crc.getValue();
    }
}
