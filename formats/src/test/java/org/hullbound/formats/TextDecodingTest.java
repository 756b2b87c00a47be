package org.hullbound.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.hullbound.formats.internal.SizeLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecodingTest {
    private static final String MODEL = "Minimize\n 2.5 größe\nSubject To\n c: größe >= 1\nEnd\n";
    private static final String LISTING = "min 2.5 größe + 0 | c: 1 <= 1 größe <= inf | größe 0..inf";

    @TempDir
    Path folder;

    private String read(byte[] bytes) throws IOException {
        return Fixtures.listing(Models.read(Files.write(folder.resolve("my model.lp"), bytes)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void readsEachEncoding(String charset, boolean marked) throws IOException {
        assertThat(read(((marked ? "\ufeff" : "") + MODEL).getBytes(Charset.forName(charset))))
                .isEqualTo(LISTING);
    }

    @Test
    void readsEachLineEndAndBlank() throws IOException {
        for (String text : List.of(
                MODEL.replace("\n", "\r\n") + "\u001a",
                MODEL.replace('\n', '\r'),
                MODEL.replace(' ', '\t'),
                MODEL.replace(' ', '\u00a0'))) {
            assertThat(read(text.getBytes(UTF_8))).isEqualTo(LISTING);
        }
    }

    @Test
    void readsALegacyCodePageOnlyWhereItCanBeTold() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        String model = MODEL.replace("größe", "поток");

        assertThat(read(("\\ENCODING=windows-1251\n" + model).getBytes(cyrillic)))
                .contains("поток");
        assertThat(read(("\\ поток\n" + MODEL.replace("größe", "x")).getBytes(cyrillic)))
                .contains("2.5 x");
        assertThatThrownBy(() -> read(model.getBytes(cyrillic))).hasMessageContainingAll("line 2", "UTF-8");
        assertThatThrownBy(() -> read("min\n 表 + x\nend".getBytes(Charset.forName("Shift_JIS"))))
                .hasMessageContaining("UTF-8");
    }

    @Test
    void refusesDamagedFiles() throws IOException {
        byte[] packed = gzip(MODEL.getBytes(UTF_8));
        assertThat(read(packed)).isEqualTo(LISTING);
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 3))).hasMessageContaining("truncated");
        assertThatThrownBy(() -> read((MODEL + "\0").getBytes(UTF_8))).hasMessageContaining("binary");
        assertThatThrownBy(() -> read(new byte[] {-1, -2, 'm', 0, 'i'})).hasMessageContaining("UTF-16LE");
    }

    @Test
    void refusesFilesBeyondTheLimits() throws IOException {
        Path sparse = folder.resolve("huge.lp");
        try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
            file.setLength(SizeLimits.FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> Models.read(sparse)).hasMessageContaining("limit of 512 MiB");

        byte[] member = gzip(new byte[1 << 20]);
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        IntStream.rangeClosed(0, 512).forEach(i -> bomb.writeBytes(member));
        assertThatThrownBy(() -> read(bomb.toByteArray())).hasMessageContaining("Once decompressed");

        Path deep = Fixtures.write(folder, "deep.json", "[".repeat(100_000));
        assertThatThrownBy(() -> Networks.read(deep)).hasMessageContaining("limit of 32 levels");
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
