package org.plusminus.imports.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8 in which some bytes are Windows-1252, as happens when exports are joined or edited. */
final class MixedReader extends Reader {
    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer characters = CharBuffer.allocate(1 << 16).flip();
    private boolean ended;
    private long strayBytes;

    MixedReader(InputStream in) {
        this.in = in;
    }

    /** How many bytes so far were not UTF-8. */
    long strayBytes() {
        return strayBytes;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!characters.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, characters.remaining());
        characters.get(buffer, offset, count);
        return count;
    }

    /** No byte gives more than one character, so there is always room. */
    private void decode() throws IOException {
        bytes.compact();
        int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < 0;
        bytes.position(bytes.position() + Math.max(0, read)).flip();
        characters.clear();
        for (CoderResult result = decoder.decode(bytes, characters, ended);
                result.isError();
                result = decoder.decode(bytes, characters, ended)) {
            characters.put(new String(new byte[] {bytes.get()}, Encodings.WESTERN));
            strayBytes++;
        }
        characters.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
