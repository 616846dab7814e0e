package org.vaadin.addons.pagewise.internal.export;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * Writes a ZIP archive whose entries can get their head last. A sheet must tell its range and its widths before its rows,
 * and with the JDK's writer those rows would have to be compressed twice.
 */
final class ZipArchive extends FilterOutputStream {
    private static final long MOST_BYTES = 0xFFFF_FFFEL;
    private static final int LONGEST_BLOCK = 0xFFFF;
    private static final int CRC_POLYNOMIAL = 0xEDB88320;

    /** Needs version 2.0, has its sizes after its data, is deflated, and dates from 1 January 1980. */
    private static final byte[] ENTRY_KIND = {20, 0, 8, 0, 8, 0, 0, 0, 0x21, 0};

    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private byte[] name = {};
    private int entries;
    private long written;
    private long entryStart;
    private long dataStart;

    ZipArchive(OutputStream out) {
        super(out);
    }

    void add(String entry, String text) throws IOException {
        begin(entry);
        try (PackedRows packed = new PackedRows()) {
            packed.write(text.getBytes(StandardCharsets.UTF_8));
            end("", packed);
        }
    }

    void begin(String entry) throws IOException {
        name = entry.getBytes(StandardCharsets.US_ASCII);
        entryStart = written;
        write(fields(30)
                .putInt(0x04034B50)
                .put(ENTRY_KIND)
                .put(new byte[12])
                .putInt(name.length)
                .array());
        write(name);
        dataStart = written;
    }

    /** Sends an empty block, so that a proxy does not take a download for dead while its rows are being read. */
    void keepAlive() throws IOException {
        storeBlock(new byte[0], 0, 0);
        flush();
    }

    void end(String head, PackedRows rest) throws IOException {
        byte[] bytes = head.getBytes(StandardCharsets.UTF_8);
        for (int at = 0; at < bytes.length; at += LONGEST_BLOCK) {
            storeBlock(bytes, at, Math.min(LONGEST_BLOCK, bytes.length - at));
        }
        rest.finishInto(this);
        CRC32 ofHead = new CRC32();
        ofHead.update(bytes);
        byte[] sums = fields(12)
                .putInt(shifted((int) ofHead.getValue(), rest.size()) ^ rest.checksum())
                .putInt(fitting(written - dataStart))
                .putInt(fitting(bytes.length + rest.size()))
                .array();
        write(fields(16).putInt(0x08074B50).put(sums).array());
        directory.write(fields(46)
                .putInt(0x02014B50)
                .putShort((short) 20)
                .put(ENTRY_KIND)
                .put(sums)
                .putInt(name.length)
                .put(new byte[10])
                .putInt(fitting(entryStart))
                .array());
        directory.write(name);
        entries++;
    }

    /** Without the directory that this writes, the archive cannot be opened. */
    void finish() throws IOException {
        int start = fitting(written);
        directory.writeTo(this);
        write(fields(22)
                .putInt(0x06054B50)
                .putInt(0)
                .putShort((short) entries)
                .putShort((short) entries)
                .putInt(directory.size())
                .putInt(start)
                .array());
        flush();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        written += length;
    }

    /** Deflated data may start with blocks that are not compressed. */
    private void storeBlock(byte[] bytes, int offset, int length) throws IOException {
        write(fields(5)
                .put((byte) 0)
                .putShort((short) length)
                .putShort((short) ~length)
                .array());
        write(bytes, offset, length);
    }

    private static ByteBuffer fields(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int fitting(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new IllegalStateException("An XLSX file can have 4 GB at most. Export fewer rows, or write CSV.");
        }
        return (int) bytes;
    }

    /** Returns what a checksum adds to that of so many bytes which follow: it is multiplied by x to their number of bits. */
    private static int shifted(int checksum, long bytes) {
        int result = checksum;
        int power = 1 << 23;
        for (long rest = bytes; rest != 0; rest >>>= 1) {
            result = (rest & 1) == 0 ? result : times(result, power);
            power = times(power, power);
        }
        return result;
    }

    /** Multiplies two polynomials as CRC-32 writes them, with the constant in the highest bit. */
    private static int times(int one, int other) {
        int product = 0;
        int multiple = other;
        for (int rest = one; rest != 0; rest <<= 1) {
            product ^= rest < 0 ? multiple : 0;
            multiple = (multiple >>> 1) ^ ((multiple & 1) == 0 ? 0 : CRC_POLYNOMIAL);
        }
        return product;
    }
}
