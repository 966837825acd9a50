package org.shearproof.field;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Writes a binary {@code .vtu}. The placing is inline, base64 or raw; the last two are appended. */
record Encoding(String placing, String compressor, String header, ByteOrder order) {
    private static final int BLOCK = 24;

    static List<Encoding> all() {
        List<Encoding> all = new ArrayList<>();
        for (String placing : List.of("inline", "base64", "raw")) {
            for (String compressor : List.of("", "ZLib", "LZ4", "LZMA")) {
                for (String header : List.of("UInt32", "UInt64")) {
                    all.add(new Encoding(placing, compressor, header, ByteOrder.LITTLE_ENDIAN));
                    all.add(new Encoding(placing, compressor, header, ByteOrder.BIG_ENDIAN));
                }
            }
        }
        return all;
    }

    @Override
    public String toString() {
        return String.join("-", placing, compressor, header, order.toString());
    }

    byte[] squares() {
        StringBuilder tail = new StringBuilder();
        String text = "<VTKFile type='UnstructuredGrid' header_type='" + header + "' byte_order='"
                + (order == ByteOrder.BIG_ENDIAN ? "Big" : "Little") + "Endian'"
                + (compressor.isEmpty() ? "" : " compressor='vtk" + compressor + "DataCompressor'")
                + "><UnstructuredGrid><Piece NumberOfPoints='6' NumberOfCells='2'>\n<Points>"
                + array("NumberOfComponents='3'", "Float32", tail, Samples.SQUARES) + "</Points><Cells>"
                + array("Name='connectivity'", "Int64", tail, 0, 1, 4, 3, 1, 2, 5, 4)
                + array("Name='offsets'", "Int32", tail, 4, 8)
                + array("Name='types'", "UInt8", tail, 9, 9) + "</Cells><PointData>"
                + array("Name='f'", "Float64", tail, Samples.F) + "</PointData><CellData>"
                + array("Name='c'", "Int16", tail, 10, 20) + "</CellData></Piece></UnstructuredGrid>"
                + (tail.isEmpty() ? "" : "<AppendedData encoding='" + placing + "'>\n_" + tail + "\n</AppendedData>")
                + "</VTKFile>";
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private String array(String attributes, String type, StringBuilder tail, double... values) {
        byte[] plain = bytes(type, order, values);
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        DoubleStream.Builder sizes = DoubleStream.builder();
        if (compressor.isEmpty()) {
            sizes.add(plain.length);
            data.writeBytes(plain);
        } else {
            sizes.add((plain.length + BLOCK - 1) / BLOCK).add(BLOCK).add(plain.length % BLOCK);
            for (int start = 0; start < plain.length; start += BLOCK) {
                byte[] block = compress(Arrays.copyOfRange(plain, start, Math.min(plain.length, start + BLOCK)));
                sizes.add(block.length);
                data.writeBytes(block);
            }
        }
        String encoded = encode(bytes(header, order, sizes.build().toArray())) + encode(data.toByteArray());
        String start = "<DataArray type='" + type + "' " + attributes;
        if (placing.equals("inline")) {
            return start + " format='binary'>\n" + encoded + "\n</DataArray>\n";
        }
        int offset = tail.length();
        tail.append(encoded);
        return start + " format='appended' offset='" + offset + "'/>\n";
    }

    private String encode(byte[] bytes) {
        return placing.equals("raw")
                ? new String(bytes, StandardCharsets.ISO_8859_1)
                : Base64.getEncoder().encodeToString(bytes);
    }

    private byte[] compress(byte[] block) {
        if (!compressor.equals("LZ4")) {
            return packed(block, compressor);
        }
        ByteArrayOutputStream literals = new ByteArrayOutputStream();
        literals.write(Math.min(block.length, 15) << 4);
        if (block.length >= 15) {
            literals.write(block.length - 15);
        }
        literals.writeBytes(block);
        return literals.toByteArray();
    }

    static byte[] gzip(byte[] plain) {
        return packed(plain, "gzip");
    }

    private static byte[] packed(byte[] plain, String method) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream packer = switch (method) {
            case "gzip" -> new GZIPOutputStream(out);
            case "ZLib" -> new DeflaterOutputStream(out);
            default -> new XZOutputStream(out, new LZMA2Options(0));
        }) {
            packer.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] bytes(String type, ByteOrder order, double... values) {
        ByteBuffer out = ByteBuffer.allocate(8 * values.length).order(order);
        for (double value : values) {
            switch (type) {
                case "Float32" -> out.putFloat((float) value);
                case "Float64" -> out.putDouble(value);
                case "Int64", "UInt64" -> out.putLong((long) value);
                case "Int32", "UInt32" -> out.putInt((int) (long) value);
                case "Int16", "UInt16" -> out.putShort((short) (long) value);
                default -> out.put((byte) (long) value);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
