package reatom.javafx.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;
import javafx.stage.Window;

/** Saves the showing windows as PNG files. It encodes them itself, because ImageIO would bring AWT into every test. */
final class Screenshots {
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte RGBA = 6;
    private static final int LONGEST_NAME = 100;

    private Screenshots() {}

    /** Returns the path of each file, or why it could not be written. Runs on the FX thread. */
    static List<String> save(String testName) {
        String name = testName.replaceAll("[^A-Za-z0-9._-]", "_");
        String prefix = name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "-";
        List<String> saved = new ArrayList<>();
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window.getScene() != null) {
                try {
                    byte[] png = encode(window.getScene().snapshot(null));
                    Path file = Files.createTempFile(Files.createDirectories(folder()), prefix, ".png");
                    saved.add(Files.write(file, png).toAbsolutePath().toString());
                } catch (IOException | RuntimeException error) {
                    saved.add("not saved, because of " + error);
                }
            }
        }
        return saved;
    }

    /** In the build's own folder, so that cleaning the build removes them. */
    private static Path folder() {
        String chosen = System.getProperty("reatom.screenshots");
        return chosen != null
                ? Path.of(chosen)
                : Stream.of(Path.of("target"), Path.of("build"))
                        .filter(Files::isDirectory)
                        .findFirst()
                        .map(build -> build.resolve("reatom-screenshots"))
                        .orElse(Path.of(System.getProperty("java.io.tmpdir")));
    }

    private static byte[] encode(Image image) throws IOException {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        PixelReader pixels = image.getPixelReader();
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (DeflaterOutputStream packed = new DeflaterOutputStream(rows)) {
            for (int y = 0; y < height; y++) {
                // Each row starts with its filter, which is none.
                ByteBuffer row = ByteBuffer.allocate(1 + 4 * width).put((byte) 0);
                for (int x = 0; x < width; x++) {
                    row.putInt(Integer.rotateLeft(pixels.getArgb(x, y), 8));
                }
                packed.write(row.array());
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(png);
        out.writeLong(PNG_SIGNATURE);
        writeChunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put(RGBA)
                        .array());
        writeChunk(out, "IDAT", rows.toByteArray());
        writeChunk(out, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static void writeChunk(DataOutputStream out, String type, byte[] data) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(type.getBytes(US_ASCII));
        sum.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) sum.getValue());
    }
}
