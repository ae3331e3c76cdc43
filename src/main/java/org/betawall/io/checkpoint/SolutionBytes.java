package org.betawall.io.checkpoint;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.betawall.input.note.Detail;
import org.betawall.input.note.Note;
import org.betawall.input.note.Notes;
import org.betawall.masonry.Mode;
import org.betawall.reliability.DesignPoint;
import org.betawall.reliability.Estimate;
import org.betawall.reliability.Method;
import org.betawall.study.Interval;
import org.betawall.study.Outcome;
import org.betawall.study.Solution;

/** A {@link Solution} as bytes, to the last bit, for a checkpoint or for a cluster's network. */
public final class SolutionBytes {
    private static final Method[] METHODS = Method.values();
    private static final Mode[] MODES = Mode.values();
    private static final Note.Weight[] WEIGHTS = Note.Weight.values();
    private static final Detail.Kind[] KINDS = Detail.Kind.values();

    /** A first guess, which is seldom too small. */
    private static final int BYTES_PER_OUTCOME = 96;

    private SolutionBytes() {}

    public static byte[] of(Solution solution) {
        for (int size = BYTES_PER_OUTCOME * (solution.outcomes().size() + 1); ; size *= 2) {
            try {
                ByteBuffer out = ByteBuffer.allocate(size);
                out.putLong(solution.checks().made());
                out.putDouble(solution.checks().largestDifference());
                out.putLong(solution.checks().replaced());
                write(out, solution.note());
                write(out, solution.outcomes(), outcome -> write(out, outcome));
                return Arrays.copyOf(out.array(), out.position());
            } catch (BufferOverflowException tooSmall) {
                // Warnings and design points take more room.
            }
        }
    }

    public static Solution read(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            Solution.CrossChecks checks = new Solution.CrossChecks(in.readLong(), in.readDouble(), in.readLong());
            String note = text(in);
            return new Solution(list(in, () -> outcome(in)), checks, note);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(ByteBuffer out, Outcome outcome) {
        Estimate estimate = outcome.estimate();
        out.put((byte) estimate.method().ordinal());
        out.putLong(estimate.samples());
        out.putLong(estimate.failures());
        out.putLong(estimate.invalid());
        write(out, estimate.pf(), estimate.pfLow(), estimate.pfHigh());
        writeWarnings(out, Notes.warnings(estimate.warnings()));
        write(out, outcome.designPoints(), point -> {
            out.putDouble(point.beta());
            write(out, point.coordinates());
        });
        out.put((byte) outcome.modeShares().size());
        for (Mode mode : MODES) {
            Double share = outcome.modeShares().get(mode);
            if (share != null) {
                out.put((byte) mode.ordinal());
                out.putDouble(share);
            }
        }
        write(out, outcome.testBand().low(), outcome.testBand().high());
    }

    private static Outcome outcome(DataInputStream in) throws IOException {
        Estimate estimate = new Estimate(
                METHODS[in.readByte()],
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                warnings(in));
        List<DesignPoint> points = list(in, () -> new DesignPoint(in.readDouble(), coordinates(in)));
        Map<Mode, Double> shares = new EnumMap<>(Mode.class);
        for (int left = in.readByte(); left > 0; left--) {
            shares.put(MODES[in.readByte()], in.readDouble());
        }
        return new Outcome(estimate, points, shares, new Interval(in.readDouble(), in.readDouble()));
    }

    /** A negative count says that the warnings are stored as notes. Earlier releases stored only their texts. */
    private static void writeWarnings(ByteBuffer out, List<Note> warnings) {
        out.putInt(-warnings.size());
        for (Note warning : warnings) {
            out.put((byte) warning.weight().ordinal());
            write(out, warning.place());
            write(out, warning.template());
            write(out, warning.details(), detail -> {
                out.put((byte) detail.kind().ordinal());
                write(out, detail.si());
                write(out, detail.us());
                out.putDouble(detail.value());
            });
        }
    }

    private static List<String> warnings(DataInputStream in) throws IOException {
        int count = in.readInt();
        List<Note> warnings = new ArrayList<>();
        while (warnings.size() < Math.abs(count)) {
            warnings.add(
                    count > 0
                            ? Note.warning(text(in))
                            : new Note(
                                    WEIGHTS[in.readByte()],
                                    text(in),
                                    text(in),
                                    list(
                                            in,
                                            () -> new Detail(
                                                    KINDS[in.readByte()], text(in), text(in), in.readDouble()))));
        }
        return Notes.texts(warnings);
    }

    /** A negative count says that each coordinate ends in a characteristic value, which most studies do not have. */
    private static void write(ByteBuffer out, List<DesignPoint.Coordinate> coordinates) {
        boolean longer = coordinates.stream().anyMatch(at -> !Double.isNaN(at.characteristic()));
        out.putInt(longer ? -coordinates.size() : coordinates.size());
        for (DesignPoint.Coordinate at : coordinates) {
            write(out, at.name());
            write(out, at.standard(), at.value(), at.cosine(), at.partialFactor());
            if (longer) {
                out.putDouble(at.characteristic());
            }
        }
    }

    private static List<DesignPoint.Coordinate> coordinates(DataInputStream in) throws IOException {
        int count = in.readInt();
        List<DesignPoint.Coordinate> coordinates = new ArrayList<>();
        while (coordinates.size() < Math.abs(count)) {
            coordinates.add(new DesignPoint.Coordinate(
                    text(in),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    count < 0 ? in.readDouble() : Double.NaN));
        }
        return coordinates;
    }

    private static void write(ByteBuffer out, double... values) {
        for (double value : values) {
            out.putDouble(value);
        }
    }

    private static void write(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.putInt(bytes.length);
        out.put(bytes);
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    private static <T> void write(ByteBuffer out, List<T> items, Consumer<T> writer) {
        out.putInt(items.size());
        for (T item : items) {
            writer.accept(item);
        }
    }

    private static <T> List<T> list(DataInputStream in, Reader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read());
        }
        return items;
    }

    private interface Reader<T> {
        T read() throws IOException;
    }
}
