package org.shearproof.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in hexadecimal. */
public final class Checksum {
    private Checksum() {}

    public static String of(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Of a table's names and values, so that a change of encoding, line ends or layout leaves it alone. */
    public static String of(Table table) {
        MessageDigest digest = digest();
        ByteBuffer number = ByteBuffer.allocate(Double.BYTES);
        for (Column column : table.columns()) {
            digest.update((column.name() + "\n").getBytes(StandardCharsets.UTF_8));
            for (int row = 0; row < column.size(); row++) {
                if (column.holdsLabels() || column.isEmpty(row)) {
                    digest.update((column.text(row) + "\n").getBytes(StandardCharsets.UTF_8));
                } else {
                    digest.update(number.clear()
                            .putLong(Double.doubleToLongBits(column.get(row)))
                            .flip());
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
