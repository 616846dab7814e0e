package org.vaadin.addons.pagewise.internal.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet, compressed, while they wait for the sheet's head. Many go to a temporary file. */
final class PackedRows extends OutputStream {
    private static final int MOST_BYTES_IN_MEMORY = 4 << 20;

    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    private final CRC32 checksum = new CRC32();
    private final byte[] chunk = new byte[1 << 16];
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable SeekableByteChannel file;
    private long size;

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        size += length;
        checksum.update(bytes, offset, length);
        deflater.setInput(bytes, offset, length);
        while (!deflater.needsInput()) {
            deflate();
        }
    }

    long size() {
        return size;
    }

    int checksum() {
        return (int) checksum.getValue();
    }

    /** Ends the compressed data, and copies it. */
    void finishInto(OutputStream out) throws IOException {
        deflater.finish();
        while (!deflater.finished()) {
            deflate();
        }
        if (file != null) {
            file.position(0);
            for (int read; (read = file.read(ByteBuffer.wrap(chunk))) >= 0; ) {
                out.write(chunk, 0, read);
            }
        }
        memory.writeTo(out);
    }

    @Override
    public void close() throws IOException {
        deflater.end();
        if (file != null) {
            file.close();
        }
    }

    private void deflate() throws IOException {
        memory.write(chunk, 0, deflater.deflate(chunk));
        if (memory.size() > MOST_BYTES_IN_MEMORY - chunk.length) {
            try {
                if (file == null) {
                    file = Files.newByteChannel(
                            Files.createTempFile("pagewise-export", null),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE);
                }
                memory.writeTo(Channels.newOutputStream(file));
            } catch (IOException failure) {
                throw new IOException(
                        "A large XLSX file needs room in the folder java.io.tmpdir, "
                                + System.getProperty("java.io.tmpdir"),
                        failure);
            }
            memory.reset();
        }
    }
}
